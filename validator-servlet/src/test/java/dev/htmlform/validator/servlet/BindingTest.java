package dev.htmlform.validator.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.htmlform.validator.servlet.harness.Application;
import dev.htmlform.validator.servlet.harness.InEveryContainer;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BindingTest extends InEveryContainer {
    public interface Adult {}

    public record Signup(
            @NotBlank String name,
            @Min(value = 18, groups = Adult.class) int age) {}

    @BeforeEach
    void bindTheSignup() {
        app.page("""
                <form method=post>
                  <input name=name data-filter=trim><input name=age required>
                  <button name=cancel value=1 data-validator=skip>Cancel</button>
                </form>""");
        app.guard(FormValidationFilter.builder()
                .form("/signup")
                .bind(Signup.class)
                .unknownParameters(UnknownParameters.DROP, "next"));
        app.handlerReports(request -> {
            Signup signup = ValidatedForm.of(request).bound(Signup.class);
            return signup;
        });
    }

    @Test
    void theHandlerGetsTheObject() {
        assertHandlerSaw("Signup[name=Ann, age=7]", client.post("/signup", "name=+Ann&age=7"));
    }

    @Test
    void conversionFailuresAndViolationsAreAnsweredLikeOtherErrors() {
        assertThat(invalidField("name=Ann&age=old")).isEqualTo("age");
        assertThat(invalidField("name=&age=7")).isEqualTo("name");
        assertThat(invalidField("name=Ann&age=")).isEqualTo("age");
        assertStopped(422, client.post("/signup", "name=&age=7", "X-Validate-Only", "name"));
    }

    @Test
    void groupsChooseTheConstraints() {
        app.guard(FormValidationFilter.builder().form("/signup").bind(Signup.class, Adult.class));

        assertThat(invalidField("name=&age=7")).isEqualTo("age");
    }

    @Test
    void aSkipButtonIsNotHeldUpByTheBinding() {
        app.handlerReports(Application::parameters);

        assertHandlerSaw("{cancel=[1]}", client.post("/signup", "name=&age=&cancel=1"));
    }

    @Test
    void aTypeThatCannotBeBoundIsNamedInTheLog() {
        app.guard(FormValidationFilter.builder().form("/signup").bind(Runnable.class));

        assertStopped(500, client.post("/signup", "name=Ann&age=7"));
        assertThat(log.text()).contains("java.lang.Runnable");
    }

    private String invalidField(String body) {
        return assertStopped(422, client.post("/signup", body))
                .element("[aria-invalid=true]")
                .attr("name");
    }
}
