package dev.htmlform.validator;

import static dev.htmlform.validator.Pages.failures;
import static dev.htmlform.validator.Pages.form;
import static dev.htmlform.validator.Pages.resubmitted;
import static dev.htmlform.validator.Pages.submit;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnusualMarkupTest {
    @Test
    void aBareRowStaysAFragmentAndKeepsItsCells() {
        String row =
                "<tr><td><input name=f required data-error-class=bad data-error-class-target=tr data-error-template-selector=td+td><td></td></tr>";

        ValidationResult result = FormValidator.standard().compile(row, "tr").validate(Map.of());

        assertThat(result.html()).startsWith("<tr class=\"bad\"><td>").endsWith("Fill in this field</td></tr>");
        assertThat(result.document().select("tr.bad td")).hasSize(2);
    }

    @Test
    void aFormInsideATableOwnsTheControlsThatFollowIt() {
        String page = "<table><form><tr><td><input name=a required></td></tr></form></table><input name=b required>";

        assertThat(failures(submit(page))).containsExactly("a:required");
        assertThat(submit(page).formHtml())
                .startsWith("<form>")
                .contains("name=a")
                .doesNotContain("name=b");
    }

    @Test
    void onlyARealEndTagEndsADamagedForm() {
        String page =
                "<table><form><tr><td><!-- </form> --><script>'</form>'</script><textarea></form></textarea><i title='</form>'></i>"
                        + "<template></form></template><input name=a required>text</FORM >more<input name=b required></table>";

        assertThat(failures(submit(page))).containsExactly("a:required");
    }

    @Test
    void selfClosedXhtmlElementsAreOpenedForTheirText() {
        String page =
                "<?xml version=\"1.0\"?><html xmlns=\"http://www.w3.org/1999/xhtml\"><head><script src=\"a.js\"/></head><body><form>"
                        + "<textarea name=\"t\"/><input name=\"f\" required=\"required\" data-error-template-selector=\"#e\"/><span id=\"e\"/>"
                        + "<input type=\"checkbox\" name=\"c\"/></form></body></html>";

        assertThat(submit(page, "t", "<x>", "c", "on").html())
                .contains("<textarea name=\"t\" aria-invalid=\"false\">&lt;x&gt;</textarea>")
                .contains("<span id=\"e\">Fill in this field</span>")
                .contains("name=\"c\" checked=\"checked\" aria-invalid=\"false\"/>");
    }

    @Test
    void theFirstOfDuplicateAttributesCountsAndAllAreRemoved() {
        ValidationResult result = submit(
                form(
                        "<input name=f maxlength=1 maxlength=9 value=a value=b><input type=checkbox name=c checked CHECKED>"),
                "f",
                "xy");

        assertThat(failures(result)).containsExactly("f:maxlength");
        assertThat(resubmitted(result)).containsExactly("f=xy");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"${extra}", "{{#if a}} readonly-ish {{/if}}", "<% if (a) { %>", "class=\"{{ a > b ? 'x' : 'y' }}"
            })
    void templateSyntaxInATagIsKept(String syntax) {
        String rest = syntax.startsWith("class") ? "\">" : ">";

        String html = submit("<form data-error-class=bad><input name=f required " + syntax + rest + "${after}</form>")
                .html();

        assertThat(html).contains(syntax, "aria-invalid=\"true\"", "${after}");
    }

    @Test
    void aUsersTextIsNoTemplateSyntax() {
        assertThat(submit(form("<input name=f>"), "f", "${a}{{b}}<%c%>").html()).doesNotContain("${", "{{", "<%");
    }

    @Test
    void controlsInNoscriptAreCheckedButNeverRequired() {
        String page = form("<noscript><input name=n type=number required></noscript>");

        assertThat(failures(submit(page))).isEmpty();
        assertThat(failures(submit(page, "n", "x"))).containsExactly("n:number");
    }

    @Test
    void jsoupsLooserReadingOfNoscriptLosesNothing() {
        String page = form(
                "<noscript><textarea name=t /><select name=s><option>a<option>b</select></noscript><input name=f>");

        ValidationResult result = submit(page, "t", "x", "s", "a", "f", "y");

        assertThat(failures(result)).isEmpty();
        assertThat(result.html()).contains(">x</textarea><select", "<input name=f value=\"y\"");
    }

    @Test
    void aMessageNeverJoinsTheTextOfAnUnclosedOption() {
        String page = "<select name=s><option>1<table><input name=f required></table></select>";

        assertThat(submit(page, "s", "1")
                        .withAllErrorsShown()
                        .document()
                        .expectFirst("option")
                        .text())
                .isEqualTo("1");
    }

    @Test
    void oddCharactersInThePageHideNoCheck() {
        assertThat(failures(submit(form("<input name=a required \0>")))).containsExactly("a:required");
        assertThat(failures(submit(form("<input name=a>\uffff<input name=b required>"))))
                .containsExactly("b:required");
    }

    @Test
    void aPageNestedTwentyThousandDeepWorks() {
        String page = "<div>".repeat(20_000) + "<form data-error-placement=after>" + "<span>".repeat(20_000)
                + "<input name=f required>";

        assertThat(submit(page).html()).contains("aria-invalid=\"true\"", "Fill in this field");
    }
}
