package dev.htmlform.example.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WebElement;

/** What the script writes into the page. */
class LiveMarksTest extends LiveScriptTest {
    private static final String CLASSES = "data-error-class='bad loud' data-valid-class=good ";

    /** Each element in the form, with all that a verdict changes. Ids may differ, so links are followed. */
    private static final String MARKS = """
            return [...document.querySelectorAll("form *")].map((element) => [
              element.tagName, element.className, element.hidden, element.ariaInvalid, element.dataset.errorFor,
              element.children.length ? "" : element.textContent,
              element.ariaDescribedByElements?.map((description) => description.textContent),
            ].join("|"));
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p><input name=a required aria-describedby=hint> <i id=hint>Hint</i> <input name=b></p>",
                "<textarea name=a required data-error-class=own></textarea><select name=b required><option></select>",
                "<input name=a required data-error-template-selector='p.message'><p class=message hidden></p>",
                "<input name=a required data-error-template-selector=#m data-error-message=A><b id=m hidden></b>"
                        + "<input name=b required data-error-template-selector=#m data-error-message=B>",
                "<p><input name=a required data-error-class-target=p><input name=b data-error-class-target=p></p>",
                "<label><input type=radio name=a required>1</label><label><input type=radio name=a value=2>2</label><hr>",
                "<input type=hidden name=a value=0><input type=checkbox id=a name=a required><label for=a>A</label><hr>",
                "<input name=action required><input name=elements required><input name=method><input name='ü,\"%' required>",
                "<input name=a value=x minlength=3 data-validator=digit>"
            })
    void marksAreThoseOfTheServer(String controls) {
        openForm(CLASSES + "data-error-placement=after", controls);
        for (WebElement control : browser.findAll("input:not([type=hidden]), select, textarea")) {
            browser.run("arguments[0].focus()", control);
        }
        browser.leave();
        browser.awaitAnswers();
        Object live = browser.run(MARKS);

        browser.submit();

        assertThat(browser.findAll("[aria-invalid=true]")).isNotEmpty();
        assertThat(live).isEqualTo(browser.run(MARKS));
    }

    @Test
    void anErrorFromTheServerIsClearedAndShownAgainInTheSameElement() {
        openForm(
                CLASSES,
                "<input name=a class=wide required aria-describedby=hint data-error-message=Wrong><i id=hint></i>");
        browser.submit();

        browser.enter("input", "x");
        assertThat(browser.findAll("[class='wide good'][aria-invalid=false][aria-describedby=hint]"))
                .hasSize(1);
        assertThat(browser.findAll(".field-error[hidden]:empty")).hasSize(1);

        browser.enter("input", "");
        assertThat(browser.findAll("[class='wide bad loud'][aria-invalid=true]"))
                .hasSize(1);
        assertThat(browser.findAll(".field-error")).hasSize(1);
        assertThat(browser.errorOf("input")).isEqualTo("Wrong");
    }

    @Test
    void aMessageThatQuotesTheUserStaysText() {
        openForm("", "<input name=a data-validator=digit data-error-message='Not {value}'>");

        browser.enter("input", "<b>bold</b>");

        assertThat(browser.errorOf("input")).isEqualTo("Not <b>bold</b>");
        assertThat(browser.findAll("b")).isEmpty();
    }

    @Test
    void clearingOneFieldKeepsTheOthersMessageInASharedElement() {
        openForm("", """
                <input name=a required data-error-template-selector=p data-error-message=A>
                <input name=b required data-error-template-selector=p data-error-message=B><p hidden></p>
                """);
        browser.submit();

        browser.enter("[name=a]", "x");

        assertThat(browser.texts("p")).containsExactly("B");
    }

    @Test
    void aRuleThatReadsAnotherFieldFollowsIt() {
        openForm("", "<input name=a><input name=b data-validator=sameAs(a) data-error-message=Differs>");
        browser.enter("[name=b]", "one");
        assertThat(browser.errorOf("[name=b]")).isEqualTo("Differs");

        browser.enter("[name=a]", "one");

        assertThat(browser.errorOf("[name=b]")).isEmpty();
    }

    @Test
    void tickingABoxClearsItsErrorAtOnce() {
        openForm("", "<input type=checkbox name=a required>");
        browser.submit();

        browser.click("input");
        browser.awaitAnswers();

        assertThat(browser.texts(".field-error")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"<div>%s</div>", "<hr>%s"})
    void aSelectorInAnAddedRowFindsThatRowsElement(String row) {
        String content = """
                <input name=n[__i__] data-validator=digit data-error-template-selector=.message
                       data-error-message='Not {value}'>
                <p class=message id=message-__i__ hidden></p>
                """;
        openForm("", "<template data-row-index=__i__>" + row.formatted(content) + "</template>");
        browser.run("""
                const template = document.querySelector("template");
                for (const index of [0, 1, 2]) {
                  template.insertAdjacentHTML("beforebegin", template.innerHTML.replaceAll("__i__", index));
                }
                """);

        browser.enter("[name='n[1]']", "x");
        assertThat(browser.findAll(".message")).map(WebElement::getText).containsExactly("", "Not x", "");

        browser.submit();
        browser.enter("[name='n[1]']", "1");
        browser.enter("[name='n[2]']", "y");
        assertThat(browser.findAll(".message")).map(WebElement::getText).containsExactly("", "", "Not y");
    }

    @Test
    void textControlsThatShareANameAreClearedButNeverBlamed() {
        openForm("", "<input id=first name=a data-validator=digit><input id=second name=a data-validator=digit>");
        browser.enter("#second", "x");
        assertThat(browser.findAll("[aria-invalid]")).isEmpty();

        browser.submit();
        assertThat(browser.texts(".field-error")).hasSize(1);
        browser.enter("#second", "1");

        assertThat(browser.texts(".field-error")).isEmpty();
    }
}
