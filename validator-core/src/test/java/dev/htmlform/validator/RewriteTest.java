package dev.htmlform.validator;

import static dev.htmlform.validator.Pages.form;
import static dev.htmlform.validator.Pages.params;
import static dev.htmlform.validator.Pages.resubmitted;
import static dev.htmlform.validator.Pages.submit;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RewriteTest {
    @Test
    void onlyTheEditedAttributesChange() {
        String page = "<form data-error-class='bad'>\r\n<INPUT  Name=f CLASS='a &amp; b'  required />&copy</form>";

        assertThat(submit(page).html())
                .isEqualTo(
                        "<form data-error-class='bad'>\r\n<INPUT  Name=f CLASS='a &amp; b bad'  required aria-invalid=\"true\" />&copy</form>");
    }

    @Test
    void anErrorInAWrapperOutweighsItsValidControls() {
        String page = "<form data-error-class=bad data-valid-class=good data-error-class-target=div>"
                + "<div><input name=a><input name=b required><input name=c></div><div><input name=d></div></form>";

        assertThat(submit(page).document().select("div").eachAttr("class")).containsExactly("bad", "good");
    }

    @Test
    void aCorrectedPageLosesItsOldErrors() {
        String page =
                "<form data-error-class=bad data-error-placement=after><div data-error-summary hidden><h2>Oops</h2></div>"
                        + "<input name=a required data-error-template-selector=#e><p id=e hidden></p><input name=b required></form>";

        Document corrected = submit(submit(page).html(), "a", "1", "b", "2").document();

        assertThat(corrected.select(".bad, [aria-invalid=true], li")).isEmpty();
        assertThat(corrected.select("[hidden]").eachText()).containsExactly("Oops");
        assertThat(corrected.select("[hidden]")).hasSize(3);
    }

    @Test
    void theSummaryKeepsItsHeadingAndLinksToEachControl() {
        String page = form(
                "<div data-error-summary hidden><h2>Problems</h2></div><label>Town <input name=town required></label>"
                        + "<fieldset><legend>Size</legend><input type=radio name=size id=s required><input type=radio name=size></fieldset>"
                        + "<input type=hidden name=h data-validator=notEmpty data-error-message='Reload'>");

        Document shown = submit(page).withError("Try later").document();

        assertThat(shown.select("[data-error-summary] h2")).hasSize(1);
        assertThat(shown.select("li").eachText())
                .containsExactly("Try later", "Town: Fill in this field", "Size: Choose an option", "Reload");
        assertThat(shown.select("li a").eachAttr("href"))
                .containsExactly("#" + shown.expectFirst("[name=town]").id(), "#s");
    }

    @ParameterizedTest
    @CsvSource({
        "<ul data-error-summary></ul>, ul[data-error-summary] > li > a",
        "<div data-error-summary><ol class=own></ol></div>, ol.own > li > a",
        "<p data-error-summary></p>, p > [role=list] > [role=listitem] > a"
    })
    void theSummarysListSuitsItsElement(String summary, String link) {
        assertThat(submit(form(summary + "<input name=f required>")).document().select(link))
                .hasSize(1);
    }

    @Test
    void fieldsThatShareAMessageElementAreAllShown() {
        String control = "<input required data-error-template-selector=.e ";
        Document shown = submit(form(control + "name=a data-error-message=A.>" + control
                        + "name=b data-error-message=B.><p class=e><b>old</b></p>"))
                .document();

        Element message = shown.expectFirst(".e");
        assertThat(message.html()).isEqualTo("A. B.");
        assertThat(shown.select("input").eachAttr("aria-describedby")).containsExactly(message.id(), message.id());
    }

    @Test
    void aMessageNeverReplacesAControlOrLandsInAScript() {
        String page = form("<div id=e><input name=a required data-error-template-selector=#e></div>"
                + "<input name=b required data-error-template-selector=script><script></script>");

        Document shown = submit(page).document();

        assertThat(shown.select("#e input")).hasSize(1);
        assertThat(shown.expectFirst("#e").text()).isEqualTo("Fill in this field");
        assertThat(shown.expectFirst("script").data()).isEmpty();
    }

    @Test
    void aGroupsMessageFollowsItsLastLabel() {
        String page = "<form data-error-placement=after><input type=radio name=r id=a required><label for=a>A</label>"
                + "<input type=radio name=r id=b><label for=b>B</label></form>";

        assertThat(submit(page).document().select("label[for=b] + .field-error"))
                .hasSize(1);
    }

    @Test
    void errorsWithNoPlaceAreShownOnlyOnRequest() {
        ValidationResult result = submit(form("<input name=f required><input name=off disabled>"))
                .withError("Closed")
                .withError("off", "Off");

        assertThat(result.document().text()).isEmpty();
        assertThat(result.withAllErrorsShown().document().text()).isEqualTo("Closed Off Fill in this field");
    }

    @Test
    void theFormAloneShowsErrorsWhoseSummaryIsOutsideIt() {
        String page = "<div data-error-summary></div>" + form("<input name=f required>") + "<p>end</p>";

        assertThat(submit(page).withAllErrorsShown().formHtml())
                .startsWith("<form")
                .endsWith("Fill in this field</span></form>");
    }

    @Test
    void furtherValuesGetCopiesOfTheLastControl() {
        String page =
                "<form data-error-placement=after><input id=n type=number name=n[] autofocus><select name=s[]><option>a<option>b</select></form>";

        ValidationResult result = submit(page, "n[]", "1", "n[]", "x", "n[]", "3", "s[]", "a", "s[]", "b");

        assertThat(resubmitted(result)).containsExactly("n[]=1", "n[]=x", "n[]=3", "s[]=a", "s[]=b");
        assertThat(result.document().select("input").eachAttr("aria-invalid"))
                .containsExactly("false", "true", "false");
        assertThat(result.document().select("[id]").eachAttr("id")).doesNotHaveDuplicates();
        assertThat(result.document().select("[autofocus], [value=x] + .field-error"))
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type=password",
                "autocomplete='billing CC-CSC'",
                "autocomplete=one-time-code",
                "data-refill=false",
                "disabled"
            })
    void someControlsAreNeverRefilled(String attribute) {
        assertThat(submit(form("<input name=f " + attribute + ">"), "f", "4711").html())
                .doesNotContain("4711");
    }

    @Test
    void anErrorOfAWholeFieldMarksEveryControlAndIsShownOnce() {
        Document shown = submit(form("<div data-error-summary></div><input name=a[]>"), "a[]", "1", "a[]", "2")
                .withError("a[]", "Taken")
                .document();

        assertThat(shown.select("li").eachText()).containsExactly("Taken");
        assertThat(shown.select("[aria-invalid=true]")).hasSize(2);
    }

    @Test
    void aFurtherHiddenValueThatFailedIsReportedButNotCopied() {
        ValidationResult result = submit(
                form("<div data-error-summary></div><input type=hidden name=h[] value=5 data-validator=digit>"),
                "h[]",
                "5",
                "h[]",
                "x",
                "h[]",
                "7");

        assertThat(resubmitted(result)).containsExactly("h[]=5", "h[]=7");
        assertThat(result.document().select("li")).hasSize(1);
    }

    @Test
    void aDisabledPlaceholderStaysUntilSomethingIsPicked() {
        String page = form("<select name=s><option>a<option value='' disabled selected>Pick</select>");

        assertThat(resubmitted(submit(page))).isEmpty();
        assertThat(resubmitted(submit(page, "s", "a"))).containsExactly("s=a");
    }

    @Test
    void nulAndLoneSurrogatesBecomeReplacementCharacters() {
        assertThat(resubmitted(submit(form("<input name=f>"), "f", "a\0b\ud800")))
                .containsExactly("f=a\ufffdb\ufffd");
    }

    @Test
    void fillTouchesOnlyTheNamedFieldsAndChecksNothing() {
        Form form = FormValidator.standard()
                .compile(
                        form(
                                "<input name=a value=keep required><input name=n type=number max=1><input type=checkbox name=c checked>"));

        assertThat(form.fill(Map.of("n", 36, "c", List.of())))
                .isEqualTo(
                        form(
                                "<input name=a value=keep required><input name=n type=number max=1 value=\"36\"><input type=checkbox name=c>"));
    }

    @Test
    void writeToGivesTheSamePage() throws IOException {
        ValidationResult result = FormValidator.standard().validate(form("<input name=f>"), params("f", "é"));
        StringWriter out = new StringWriter();

        result.writeTo(out);

        assertThat(out).hasToString(form("<input name=f value=\"é\" aria-invalid=\"false\">"));
    }
}
