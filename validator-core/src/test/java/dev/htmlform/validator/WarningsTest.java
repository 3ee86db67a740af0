package dev.htmlform.validator;

import static dev.htmlform.validator.Pages.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.htmlform.validator.model.FormDefinitionException;
import dev.htmlform.validator.model.Warning;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
    private static List<Warning> warnings(String html) {
        return FormValidator.standard().compile(html).warnings();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <input name=f> | field 'f': it has no label
            <input title=t> | <input> has no name
            <i id=ok></i> | the id 'ok' is used more than once
            </div> | markup error: unexpected </div>
            <input name=f title=t data-error-message--email=x> | data-error-message--email is for a rule that the field does not have
            <input name=f title=t data-error-clas=x> | the nearest is data-error-class
            <input name=f title=t data-error-message-required=x> | the nearest is data-error-message--required
            <input name=f title=t data-validater=email> | the nearest is data-validator
            <input name=f title=t type=number min=5 max=1> | min is above max
            <input name=f title=t type=date min=1.1.2020> | min is ignored
            <input name=f title=t minlength=5 maxlength=1> | minlength is above maxlength
            <input name=f title=t type=file> | multipart/form-data
            <input name=f title=t readonly required> | required has no effect
            <input name=f title=t data-validator=strict> | strict pins only
            <input name=f title=t data-filter=""> | means escape
            <input name=f title=t data-error-template-selector=#gone> | matches nothing
            <input name=f title=t data-error-class-target=.gone> | matches no ancestor
            """)
    void eachMistakeDrawsOneWarningAtItsPlace(String mistake, String message) {
        assertThat(warnings(form("<input id=ok name=ok title=t>\r\n  " + mistake)))
                .singleElement()
                .satisfies(warning -> {
                    assertThat(warning.message()).contains(message);
                    assertThat(List.of(warning.line(), warning.column())).containsExactly(2, 3);
                });
    }

    @Test
    void aSoundFormDrawsNoneWhateverTheRestOfThePageHas() {
        String controls = """
                <label for=a>A</label><input id=a name=a pattern=x required data-error-message--regex=x data-error-message--REQUIRED=y>
                <label>B <select name=b data-error-message--in=x><option>1</select></label>
                <input name=c aria-label=C type=time min=22:00 max=06:00><span id=l>D</span><input name=d aria-labelledby=l />
                <input type=hidden name=h><button data-toggle=x>Go</button>""";

        assertThat(warnings("</b><i id=x></i><i id=x></i>" + form(controls) + "</div>"))
                .isEmpty();
    }

    @Test
    void aWarningNeverQuotesAHiddenValue() {
        assertThat(warnings("<form><select name=s title=t><input type=hidden name=_csrf value=s3cret></form>")
                        .toString())
                .contains("markup error")
                .doesNotContain("s3cret");
    }

    @Test
    void warningsCanCountAsErrorsOnEveryCompile() {
        FormValidator strict = FormValidator.builder().warningsAsErrors().build();

        for (int i = 0; i < 2; i++) {
            assertThatThrownBy(() -> strict.compile("<input name=f>"))
                    .isInstanceOf(FormDefinitionException.class)
                    .hasMessageContaining("line 1, column 1: field 'f': it has no label");
        }
    }
}
