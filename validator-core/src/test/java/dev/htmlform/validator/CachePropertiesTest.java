package dev.htmlform.validator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.htmlform.validator.model.FormDefinitionException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CachePropertiesTest {
    private static final FormValidator CACHING = FormValidator.builder().build();
    private static final FormValidator FRESH =
            FormValidator.builder().cacheSize(0).build();

    /** Places for a value, some of which the checks depend on and some of which only look like a token. */
    private static final List<String> HOLDERS = List.of(
            "<input type=\"hidden\" name=\"_csrf\" value=\"@\">",
            "<input type=hidden value='@' name=version>",
            "<input type=\"hidden\" name=\"price\" value=\"@\" data-validator=\"strict\">",
            "<input type=\"hidden\" name=\"box\" value=\"@\">",
            "<input type=\"hidden\" name=\"dup\" value=\"@\" value=\"2\" =>",
            "<input type=\"hiddenish\" name=\"n\" readonly data-validator=strict value=\"@\">",
            "<meta name=\"csrf-token\" content=\"@\">",
            "<script nonce=\"@\"></script>",
            "<select name=\"own\"><option>@</option></select>",
            "<textarea name=\"u\" readonly data-validator=strict><input type=\"hidden\" value=\"@\"></textarea>",
            "<!-- <input type=\"hidden\" value=\"@\"> -->",
            "<input name=q data-error-message='<input type=\"hidden\" value=\"@\">' required>",
            "<input name=p required data-error-template-selector=\"[value='1'] + u\"><input type=\"hidden\" value=\"@\"><u></u>",
            "<template data-row-index=__i__><input type=\"hidden\" name=\"x__i__\" value=\"@\"><input name=y__i__></template>");

    @Provide
    Arbitrary<String> page() {
        return Combinators.combine(
                        Generated.damagedPage(),
                        Generated.joined(Arbitraries.of(HOLDERS), 3),
                        Generated.joined(Arbitraries.of(HOLDERS), 2))
                .as((page, first, last) -> page.replace("<input name=first>", first + "<input name=first>") + last);
    }

    @Provide
    Arbitrary<String> token() {
        return Arbitraries.oneOf(
                Arbitraries.of("", "1", "2", "a\"b", "a\nb", "&amp;", "-->", "nonce="),
                Arbitraries.strings().alpha().numeric().withChars("+/=-").ofMaxLength(40));
    }

    @Provide
    Arbitrary<Map<String, List<String>>> submission() {
        return Generated.submission().map(params -> {
            Map<String, List<String>> more = new HashMap<>(params);
            List.of("price", "own", "n", "y3").forEach(name -> more.put(name, List.of("1")));
            return more;
        });
    }

    @Property(seed = "21", tries = 2000)
    void aCachedFormGivesWhatAFreshOneGives(
            @ForAll("page") String page,
            @ForAll("token") String earlier,
            @ForAll("token") String own,
            @ForAll("submission") Map<String, List<String>> params) {
        observe(CACHING, page.replace("@", earlier), params);

        String html = page.replace("@", own);
        assertThat(observe(CACHING, html, params)).isEqualTo(observe(FRESH, html, params));
    }

    @Property(seed = "22", tries = 500)
    void nothingOfOneUsersPageReachesAnothers(
            @ForAll("page") String page, @ForAll("submission") Map<String, List<String>> params) {
        observe(CACHING, page.replace("@", "FirstUsersSecret"), params);

        assertThat(observe(CACHING, page.replace("@", "second"), params).toString())
                .doesNotContain("FirstUsersSecret");
    }

    @Provide
    Arbitrary<String> mostlySoundPage() {
        Arbitrary<String> sound = Combinators.combine(
                        Arbitraries.of(
                                "",
                                "<main>",
                                "<div id=wrap>",
                                "<b>",
                                "<p><i></p>",
                                "<table><td>",
                                "<table>",
                                "<label>",
                                "<div data-error-summary>"),
                        Generated.joined(Generated.control(), 3))
                .as((around, controls) -> around + "<form data-error-class=bad>" + controls);
        return Arbitraries.oneOf(sound, Generated.damagedPage());
    }

    @Provide
    Arbitrary<String> tail() {
        return Generated.joined(
                Arbitraries.oneOf(
                        Generated.damage(),
                        Arbitraries.of(
                                "<p id=e1></p>",
                                "<u ID = 'a-error'>",
                                "<u id=&#101;2></u>",
                                "<u id=first-field>",
                                "<label for=x>X</label>",
                                "<html lang=fr>",
                                "<i id=wrap>words</i>",
                                "</body>")),
                6);
    }

    @Property(seed = "23", tries = 4000)
    void leavingOutTheTailChangesNothing(
            @ForAll("mostlySoundPage") String page,
            @ForAll("tail") String tail,
            @ForAll("submission") Map<String, List<String>> params) {
        String html = page + "<input name=x id=x required aria-labelledby='wrap e2'></form>" + tail;
        String inert = "<!--<other-->";
        String forcesAFullParse = "<!--<input-->";

        assertThat(observe(FRESH, html + inert, params).toString())
                .isEqualTo(observe(FRESH, html + forcesAFullParse, params)
                        .toString()
                        .replace(forcesAFullParse, inert));
    }

    @Test
    void pagesThatDifferOnlyInTokensAreHits() {
        FormValidator validator = FormValidator.builder().build();
        String page = "<meta name=csrf content=\"@\"><script nonce=\"@\"></script>"
                + "<form><input type=\"hidden\" name=\"_csrf\" value=\"@\"><select name=s><option>#</select></form>"
                + "<script nonce=\"@\"></script>";

        validator.compile(page.replace("@", "one").replace("#", "a"));
        validator.compile(page.replace("@", "a-longer-one").replace("#", "a"));
        validator.compile(page.replace("@", "one").replace("#", "b"));

        assertThat(validator.cacheStats().hits()).isEqualTo(1);
        assertThat(validator.cacheStats().misses()).isEqualTo(2);
    }

    @Test
    void theCacheStaysWithinItsSize() {
        FormValidator validator = FormValidator.builder().cacheSize(50_000).build();

        for (int i = 0; i < 300; i++) {
            validator.compile("<input name=f" + i + ">" + " ".repeat(1000));
        }

        assertThat(validator.cacheStats().weight()).isBetween(1L, 50_000L);
    }

    private static List<Object> observe(FormValidator validator, String html, Map<String, List<String>> params) {
        try {
            Form form = validator.compile(html);
            ValidationResult result = form.validate(params).withAllErrorsShown();
            return List.of(
                    form.fields(),
                    form.language(),
                    form.warnings(),
                    form.fill(params),
                    result.errors(),
                    result.values(),
                    result.html(),
                    result.formHtml());
        } catch (FormDefinitionException refusal) {
            return List.of(refusal.getMessage());
        }
    }
}
