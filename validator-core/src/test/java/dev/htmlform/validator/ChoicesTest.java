package dev.htmlform.validator;

import static dev.htmlform.validator.Pages.failures;
import static dev.htmlform.validator.Pages.form;
import static dev.htmlform.validator.Pages.resubmitted;
import static dev.htmlform.validator.Pages.submit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import org.junit.jupiter.api.Test;

class ChoicesTest {
    private static final String BUTTONS = form(
            "<input name=f required><button name=go value=save>S</button>"
                    + "<button name=back value=1 data-validator=skip>B</button><input type=image name=map><input type=submit name=plain>");

    @Test
    void aHiddenTwinNeitherTicksItsBoxNorAdmitsOtherValues() {
        String page = form("<input type=hidden name=c value=0><input type=checkbox name=c value=1 required>");

        assertThat(failures(submit(page, "c", "0"))).containsExactly("c:required");
        assertThat(failures(submit(page, "c", "0", "c", "1"))).isEmpty();
        assertThat(failures(submit(page, "c", "evil", "c", "1"))).containsExactly("c:in");
    }

    @Test
    void declaredRulesDoNotSeeAHiddenTwin() {
        String page =
                form("<input type=hidden name=c value=0><input type=checkbox name=c value=1 data-validator=accepted>"
                        + "<input name=why data-validator=requiredWith(c)>");

        assertThat(failures(submit(page, "c", "0"))).containsExactly("c:accepted");
        assertThat(failures(submit(page, "c", "0", "c", "1"))).containsExactly("why:requiredWith");
    }

    record Consent(boolean c) {}

    @Test
    void anUntickedBoxBindsAsFalseWhateverItsTwinSays() {
        String page = form("<input type=hidden name=c value=nein><input type=checkbox name=c value=ja>");

        assertThat(submit(page, "c", "nein").bind(Consent.class).value().c()).isFalse();
        assertThat(submit(page, "c", "nein", "c", "ja")
                        .bind(Consent.class)
                        .value()
                        .c())
                .isTrue();
    }

    @Test
    void aDisabledBoxCannotBeTickedThroughItsTwin() {
        String locked = form("<input type=hidden name=c value=0><input type=checkbox name=c value=1 disabled>");
        String copied = form(
                "<input type=hidden name=c value=1 data-validator=notEmpty><input type=checkbox name=c value=1 checked disabled>");

        assertThat(failures(submit(locked, "c", "1"))).containsExactly("c:in");
        assertThat(submit(copied, "c", "1").value("c")).isEqualTo("1");
    }

    @Test
    void neitherARepeatNorATwinCountsAsATick() {
        String page = form(
                "<input type=hidden name=c[] value=0><input type=checkbox name=c[] value=a><input type=checkbox name=c[] value=b data-validator=minCount(2)>");

        assertThat(failures(submit(page, "c[]", "0", "c[]", "a", "c[]", "a"))).containsExactly("c[]:minCount");
        assertThat(failures(submit(page, "c[]", "0", "c[]", "a", "c[]", "b"))).isEmpty();
    }

    @Test
    void aDisabledCheckedRadioGivesWayToTheUsersPick() {
        String page = form("<input type=radio name=r value=new><input type=radio name=r value=old disabled checked>");

        assertThat(submit(page, "r", "new").document().select("[checked]").eachAttr("value"))
                .containsExactly("new");
        assertThat(submit(page).document().select("[checked]").eachAttr("value"))
                .containsExactly("old");
    }

    @Test
    void whatMaySendAnyTextStillSendsOneLineAndOpensNoGroup() {
        assertThat(failures(submit(form("<input type=radio name=r data-validator=non-strict>"), "r", "a\r\nb")))
                .containsExactly("r:characters");
        assertThat(failures(submit(form("<input type=submit name=s data-validator=skip>"), "s", "a\0")))
                .containsExactly("s:characters");
        assertThat(failures(submit(form("<input type=radio name=r value=a><input type=submit name=r>"), "r", "evil")))
                .containsExactly("r:in");
    }

    @Test
    void aDraftAdmitsNoEmptyOptionThatIsNotOnOffer() {
        String page =
                form("<select name=s required><option>a</select><button name=d value=1 data-validator=draft></button>");

        assertThat(failures(submit(page, "s", "", "d", "1"))).containsExactly("s:in");
    }

    @Test
    void aBoxCannotSendTwice() {
        String boxes = "<input type=checkbox name=c value=a><input type=checkbox name=c value=b>";

        assertThat(failures(submit(form(boxes), "c", "a", "c", "a"))).containsExactly("c:tooMany");
        assertThat(failures(submit(form(boxes.replace("=c ", "=c[] ")), "c[]", "a", "c[]", "a")))
                .isEmpty();
    }

    @Test
    void radiosAndATextBoxMayShareAName() {
        String page =
                form("<input type=radio name=p value=a><input type=radio name=p value=b><input name=p maxlength=3>");

        assertThat(resubmitted(submit(page, "p", "b", "p", "a"))).containsExactly("p=b", "p=a");
        assertThat(failures(submit(page, "p", "long"))).containsExactly("p:maxlength");
        assertThat(failures(submit(page, "p", "c", "p", "x"))).containsExactly("p:in");
    }

    @Test
    void aFilterNeverTakesAValueOffOffer() {
        ValidationResult result = submit(
                form("<select name=s data-filter=strtolower><option>DE</select>"
                        + "<input type=checkbox name=c value=yes data-filter=default(no)>"),
                "s",
                "DE");

        assertThat(result.values()).containsExactly(entry("s", List.of("de")), entry("c", List.of("no")));
    }

    @Test
    void aDefaultDoesNotTickARequiredBox() {
        assertThat(failures(submit(form("<input type=checkbox name=c value=yes required data-filter=default(no)>"))))
                .containsExactly("c:required");
    }

    @Test
    void aControlThatAScriptEnablesIsRequiredOnlyOnceItIsSent() {
        String page = form("<input name=f disabled required data-validator=non-strict>");

        assertThat(failures(submit(page))).isEmpty();
        assertThat(failures(submit(page, "f", ""))).containsExactly("f:required");
        assertThat(submit(page, "f", "x").value("f")).isEqualTo("x");
    }

    @Test
    void buttonsAndCoordinatesAreKnownParameters() {
        assertThat(submit(BUTTONS, "f", "x", "map.x", "3", "map.y", "4").ignored())
                .isEmpty();
        assertThat(failures(submit(BUTTONS, "f", "x", "plain", "Senden"))).isEmpty();
        assertThat(failures(submit(BUTTONS, "f", "x", "go", "delete"))).containsExactly("go:in");
        assertThat(submit(form("<input name=f dirname=f.dir>"), "f", "x", "f.dir", "rtl")
                        .value("f.dir"))
                .isEqualTo("rtl");
    }

    @Test
    void aSecondButtonLiftsNoCheck() {
        assertThat(failures(submit(BUTTONS, "go", "save", "back", "1"))).containsExactly("f:required", "back:tooMany");
    }

    @Test
    void aSkipButtonKeepsWhatWasTypedButHandsNothingOn() {
        ValidationResult result = submit(BUTTONS, "f", "half", "back", "1");

        assertThat(result.isSkipped()).isTrue();
        assertThat(result.values()).containsOnlyKeys("back");
        assertThat(result.html()).contains("value=\"half\"").doesNotContain("aria-invalid");
    }
}
