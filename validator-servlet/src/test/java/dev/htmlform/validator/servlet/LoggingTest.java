package dev.htmlform.validator.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.htmlform.validator.servlet.harness.InEveryContainer;
import jakarta.validation.constraints.AssertTrue;
import org.junit.jupiter.api.Test;

class LoggingTest extends InEveryContainer {
    private static final String DOUBTFUL = "<form method=post><label>Name <input name=name pattern='('></label></form>";

    @Test
    void aWarningIsLoggedOnce() {
        app.page(DOUBTFUL);

        client.post("/signup", "name=a");
        client.post("/signup", "name=b");

        assertThat(log.entries()).singleElement().asString().contains("Form /signup: line 1", "pattern");
    }

    @Test
    void aPageThatKeepsChangingCannotFillTheLog() {
        app.page("<form method=post>" + "<input pattern='(' name=a aria-label=a>\n".repeat(150));
        client.post("/signup", "");
        app.page("<form method=post>" + " <input pattern='(' name=b aria-label=b>\n".repeat(150));
        client.post("/signup", "");

        assertThat(log.entries()).hasSizeBetween(1, 200);
    }

    public record Login(String pin) {
        @AssertTrue
        public boolean isLucky() {
            return Integer.parseInt(pin) == 7;
        }
    }

    @Test
    void aConstraintThatThrowsIsLoggedWithoutTheValue() {
        app.guard(FormValidationFilter.builder().form("/signup").bind(Login.class));
        app.page("<form method=post><label>PIN <input name=pin></label></form>");

        assertStopped(500, client.post("/signup", "pin=hunter2"));
        assertThat(log.text()).contains("NumberFormatException", "isLucky").doesNotContain("hunter2");
    }
}
