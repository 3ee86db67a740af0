package dev.htmlform.validator;

import static dev.htmlform.validator.Pages.failures;
import static dev.htmlform.validator.Pages.form;
import static dev.htmlform.validator.Pages.resubmitted;
import static dev.htmlform.validator.Pages.submit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.htmlform.validator.model.FieldError;
import dev.htmlform.validator.model.FormDefinitionException;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowsTest {
    private static final String ORDER = form("""
            <div data-error-summary hidden></div>
            <table><tbody><template data-row-index="__i__" data-max-rows="2"><tr>
            <td><label for="qty">Amount __i__</label><input id="qty" name="items[__i__].qty" type="number" min="1" required
                aria-describedby="hint" data-error-template-selector=".error"><small id="hint"></small><p class="error" hidden></p>
            <td><input name="items[__i__].again" data-validator="sameAs(items[__i__].qty)">
            </template></tbody></table><input name="last" required>""");

    @Test
    void oneNameMakesTheWholeRowExist() {
        assertThat(failures(submit(ORDER, "items[4].again", "", "last", "x"))).containsExactly("items[4].qty:required");
    }

    @Test
    void aRuleSeesTheFieldsOfItsOwnRow() {
        ValidationResult result =
                submit(ORDER, "items[1].qty", "5", "items[1].again", "5", "items[2].qty", "6", "items[2].again", "5");

        assertThat(failures(result)).containsExactly("items[2].again:sameAs", "last:required");
    }

    @Test
    void rowsComeBackInOrderWithTheirErrorsAndIdsOfTheirOwn() {
        Document page = submit(ORDER, "items[10].qty", "0", "items[9].qty", "", "last", "x")
                .document();
        page.select("template").remove();

        assertThat(page.select("tbody > tr")).hasSize(2);
        assertThat(page.select("[id]").eachAttr("id")).doesNotHaveDuplicates();
        assertThat(page.select("tr .error").eachText())
                .containsExactly("Fill in this field", "Enter a number of 1 or more");
        for (Element row : page.select("tr")) {
            Element amount = row.expectFirst("input");
            assertThat(row.expectFirst("label").attr("for")).isEqualTo(amount.id());
            assertThat(amount.attr("aria-describedby"))
                    .isEqualTo(row.expectFirst("small").id() + " "
                            + row.expectFirst("p").id());
        }
        assertThat(page.select("li a[href=#qty-9]").text()).isEqualTo("Amount 9: Fill in this field");
    }

    @Test
    void aValidRowsSelectorStillFindsItsOwnMessageElement() {
        Document page = submit(ORDER, "items[1].qty", "1").document();

        assertThat(page.select(page.expectFirst("#qty-1").attr("data-error-template-selector")))
                .containsExactly(page.expectFirst("tbody > tr p"));
    }

    @Test
    void tooManyRowsFailButAreStillShown() {
        ValidationResult result = submit(
                ORDER.replace("sameAs", "differentFrom"),
                "items[1].qty",
                "1",
                "items[2].qty",
                "2",
                "items[3].qty",
                "3",
                "last",
                "x");

        assertThat(result.errors())
                .containsExactly(new FieldError("items[3].qty", "tooMany", "Add no more than 2 rows"));
        assertThat(resubmitted(result)).contains("items[3].qty=3");
    }

    @Test
    void aRowThatThePageHasAlreadyIsNotAddedAgain() {
        String[] params = {"items[1].qty", "0", "items[2].qty", "", "last", "x"};
        String once = submit(ORDER, params).html();

        assertThat(submit(once, params).html()).isEqualTo(once);
    }

    @Test
    void offeredAndPinnedValuesTakeTheRowsDigits() {
        String page = form(
                "<template data-row-index=__i__><input type=checkbox name=c__i__ value=__i__ required><select name=s__i__><option>x<option>k__i__</select>"
                        + "<input type=hidden name=h__i__ value=__i__ data-validator=strict></template>");

        assertThat(failures(submit(page, "c3", "3", "s3", "k3", "h3", "3"))).isEmpty();
        assertThat(resubmitted(submit(page, "c3", "3", "s3", "k3", "h3", "3")))
                .containsExactly("c3=3", "s3=k3", "h3=3");
        assertThat(failures(submit(page, "c3", "__i__", "s3", "k4", "h3", "4")))
                .containsExactly("c3:in", "c3:required", "s3:in", "h3:strict");
    }

    @Test
    void anEndlessIndexFailsAndIsNotWritten() {
        ValidationResult result = submit(ORDER, "items[" + "0".repeat(1000) + "].qty", "1", "last", "x");

        assertThat(failures(result)).containsExactly(":tooMany");
        assertThat(result.html()).doesNotContain("000");
    }

    @Test
    void onlyDigitsStandForTheToken() {
        Form form = FormValidator.standard().compile(ORDER);

        assertThat(List.of("items[0].qty", "items[1700000000000000000000].qty")).allMatch(form::declares);
        assertThat(List.of("items[].qty", "items[__i__].qty", "items[-1].qty", "items[١].qty", "items[1].qtyx"))
                .noneMatch(form::declares);
    }

    @Test
    void fillShowsRowsToo() {
        assertThat(FormValidator.standard().compile(ORDER).fill(Map.of("items[0].qty", 2)))
                .contains("name=\"items[0].qty\"", "value=\"2\"");
    }

    @ParameterizedTest
    @CsvSource({
        "<template data-row-index=''><input name=a></template>, needs a token",
        "<template data-row-index=i><input name=a></template>, lacks its row template's token",
        "<template data-row-index=i><button name=b data-validator=skip></template>, lacks its row template's token",
        "<template data-row-index=i><input name=ai></template><template data-row-index=j><input name=aj></template>, two row templates",
        "<template data-row-index=i data-max-rows=many><input name=i></template>, data-max-rows",
        "<template data-row-index=i><template data-row-index=j><input name=ij></template></template>, inside another"
    })
    void aTemplateThatCannotBeCheckedIsRefused(String template, String cause) {
        assertThatThrownBy(() -> submit(form(template)))
                .isInstanceOf(FormDefinitionException.class)
                .hasMessageContaining(cause);
    }
}
