package dev.htmlform.example.servlet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the script asks, and which answers it heeds. */
class LiveRequestsTest extends LiveScriptTest {
    private static final String DIGITS = "<input name=a data-validator=digit data-error-message='Not {value}'>";

    @Test
    void itSendsTextAsABrowserWouldAndNoFiles(@TempDir Path files) throws Exception {
        openForm("enctype=multipart/form-data", """
                <input type=hidden name=token value=t><input type=file name=file required>
                <input name=off value=x disabled><textarea name="a[ü,]"></textarea>
                """);
        browser.find("[type=file]")
                .sendKeys(Files.writeString(files.resolve("note.txt"), "text").toString());

        browser.enter("textarea", "one\ntwo");

        assertThat(stage.questions)
                .containsExactly(new FormStage.Question(
                        "a%5B%C3%BC%2C%5D",
                        "application/x-www-form-urlencoded;charset=UTF-8",
                        Map.of("token", List.of("t"), "a[ü,]", List.of("one\r\ntwo"))));
    }

    @Test
    void aPageInAnotherCharsetKeepsItsLetters() {
        openPage(form("data-live-validation", DIGITS), ISO_8859_1);

        browser.enter("input", "größe");

        assertThat(browser.errorOf("input")).isEqualTo("Not größe");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<form method=post>", "<form data-live-validation>"})
    void onlyAPostFormThatOptsInAsks(String startTag) {
        openPage(startTag + DIGITS + "</form>", UTF_8);

        browser.enter("input", "x");

        assertThat(stage.questions).isEmpty();
    }

    @Test
    void anAnswerThatWasOvertakenIsIgnored() {
        openForm("", DIGITS);
        CompletableFuture<Boolean> late = askAndDelay("old");

        browser.type("input", "new");
        browser.leave();
        browser.await(() -> browser.errorOf("input").equals("Not new"));
        late.complete(true);
        browser.awaitAnswers();

        assertThat(browser.errorOf("input")).isEqualTo("Not new");
    }

    @Test
    void anAnswerAboutAValueThatWasEditedSinceIsIgnored() {
        openForm("", DIGITS);
        CompletableFuture<Boolean> late = askAndDelay("old");

        browser.type("input", "1");
        late.complete(true);
        browser.awaitAnswers();

        assertThat(browser.findAll("[aria-invalid]")).isEmpty();
    }

    @Test
    void anAnswerAfterAResetIsIgnored() {
        openForm("", DIGITS);
        CompletableFuture<Boolean> late = askAndDelay("old");

        browser.run("document.forms[0].reset()");
        late.complete(true);
        browser.awaitAnswers();

        assertThat(browser.findAll("[aria-invalid]")).isEmpty();
    }

    @Test
    void aSlowAnswerIsNotLostByMovingOn() {
        openForm("", DIGITS + "<input name=b>");
        CompletableFuture<Boolean> late = askAndDelay("x");

        browser.enter("[name=b]", "y");
        late.complete(true);

        assertThat(browser.errorOf("[name=a]")).isEqualTo("Not x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | text/html                | <h1>Log in</h1>
            302 | text/html                | Moved
            500 | application/problem+json | {"errors":[{"field":"a","message":"Other"}]}
            422 | text/html                | {"errors":[{"field":"a","message":"Other"}]}
            422 | application/problem+json | {"err
            422 | application/problem+json | {}
            422 | application/problem+json | {"errors":[{"field":"","rule":"limit","message":"Too long"}]}
            """)
    void anyOtherAnswerChangesNothing(int status, String type, String body) {
        openForm("", DIGITS);
        browser.enter("input", "x");
        stage.interceptNextQuestion(response -> {
            response.setStatus(status);
            response.setContentType(type);
            response.setHeader("Location", "/form");
            response.getWriter().write(body);
            return false;
        });

        browser.enter("input", "1");

        assertThat(stage.questions).hasSize(2);
        assertThat(browser.errorOf("input")).isEqualTo("Not x");
    }

    @Test
    void anAnswerDuringAClickDoesNotMoveTheButtonAway() {
        openForm("", "<input name=a required data-error-template-selector=h1><h1 hidden></h1>");
        browser.submit();
        browser.type("input", "x");

        browser.act().clickAndHold(browser.find("button")).perform();
        browser.await(() -> !stage.questions.isEmpty());
        browser.awaitAnswers();
        browser.awaitNewPage(() -> browser.act().release().perform());

        assertThat(browser.texts("h1")).containsExactly("Accepted");
    }

    @Test
    void anAnswerThatWaitedForAClickIsShownAfterIt() {
        openForm("", DIGITS + "<p>Elsewhere</p>");
        browser.type("input", "x");

        browser.act().clickAndHold(browser.find("p")).perform();
        browser.await(() -> !stage.questions.isEmpty());
        browser.awaitAnswers();
        assertThat(browser.errorOf("input")).isEmpty();
        browser.act().release().perform();

        browser.await(() -> browser.errorOf("input").equals("Not x"));
    }

    private CompletableFuture<Boolean> askAndDelay(String value) {
        CompletableFuture<Boolean> release = stage.delayNextAnswer();
        browser.type("[name=a]", value);
        browser.leave();
        browser.await(() -> stage.questions.size() == 1);
        return release;
    }
}
