package dev.htmlform.validator;

import static dev.htmlform.validator.Pages.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.htmlform.validator.model.Field;
import dev.htmlform.validator.model.FormDefinitionException;
import dev.htmlform.validator.model.FormSelector;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompileTest {
    private static final FormValidator VALIDATOR = FormValidator.standard();

    private static String pickedField(String html, String target, String page) {
        return VALIDATOR
                .compile(html, FormSelector.postingTo(URI.create(target), URI.create(page)))
                .fields()
                .get(0)
                .name();
    }

    @Test
    void fieldsTellWhatWasRead() {
        Form form = VALIDATOR.compile(form("""

                <label>Age <input name=age type=number min=18 required data-filter="trim|to_int" data-validator="even"></label>
                <select name=s><option>a</select>"""));

        assertThat(form.fields())
                .containsExactly(
                        new Field(
                                "age",
                                "number",
                                "Age",
                                2,
                                List.of("trim", "to_int"),
                                List.of("required", "number", "min(18)", "step(1)", "even")),
                        new Field("s", "select", "s", 3, List.of(), List.of("in")));
    }

    @Test
    void theFormKnowsItsLanguageAndCharset() {
        Form form = VALIDATOR.compile("<html lang=de-AT><form accept-charset='nonsense latin1'><input name=f></form>");

        assertThat(form.language()).contains(Locale.forLanguageTag("de-AT"));
        assertThat(form.acceptCharset()).contains(Charset.forName("windows-1252"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            data-validator=maxLenght(3) ~ the nearest is 'maxLength'
            data-validator=maxLength(many) ~ argument 1 must be a number
            data-validator=maxLength ~ argument 1 is missing
            data-validator=maxLength(1,2) ~ too many arguments
            data-validator=not(emial) ~ the nearest is 'email'
            data-validator=not(bail) ~ must be one rule
            data-validator=bial ~ the nearest is 'bail'
            data-validator=skip ~ belongs on a submit button
            data-validator="in(a" ~ expected ',' or ')'
            data-validator=emial disabled ~ unknown rule
            data-filter=trimm ~ the nearest is 'trim'
            data-error-template-selector="p[" ~ is not a CSS selector
            pattern=\\p{RGI_Emoji} ~ RGI_Emoji
            """)
    void aWrongDefinitionNamesFieldLineAndCause(String attribute, String cause) {
        assertThatThrownBy(() -> VALIDATOR.compile(form("\n<input name=nick " + attribute + ">")))
                .isInstanceOf(FormDefinitionException.class)
                .hasMessageContainingAll("'nick'", "line 2", cause);
    }

    @Test
    void aPageWithNoControlsIsRefused() {
        assertThatThrownBy(() -> VALIDATOR.compile("<p>Please log in"))
                .isInstanceOf(FormDefinitionException.class)
                .hasMessageContaining("no controls");
    }

    @ParameterizedTest
    @CsvSource({
        "<form method=POST>, /app/users/7/edit",
        "<form method=post action=../7?x=1#y>, /app/users/7",
        "<form method=post action='https://example.org/app/a b;jsessionid=1'>, /app/a%20b",
        "<base href=/other/><form method=post action=save>, /other/save",
        "<form action=/x><button formmethod=post formaction=/app/save></button>, /app/save"
    })
    void theFormThatPostsToAPathIsFound(String start, String target) {
        String page = "<form method=post action=/logout><input name=no></form><form><input name=search></form>" + start
                + "<input name=yes></form>";

        assertThat(pickedField(page, target, "/app/users/7/edit")).isEqualTo("yes");
    }

    @Test
    void noFormOrSeveralForAPathIsNeverAGuess() {
        String one = form("<input name=f>");

        assertThatThrownBy(() -> pickedField(one, "/b", "/a")).hasMessageContaining("no form");
        assertThatThrownBy(() -> pickedField(one + "\n" + one, "/a", "/a")).hasMessageContaining("lines [1, 2]");
    }
}
