package example;

import dev.htmlform.validator.Bound;
import dev.htmlform.validator.Form;
import dev.htmlform.validator.FormValidator;
import dev.htmlform.validator.model.FieldError;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Checks two submissions against signup.html: one with mistakes, and its correction. */
public final class SignupExample {
    enum Plan {
        FREE,
        TEAM
    }

    record Signup(String username, String email, LocalDate born, Plan plan, boolean newsletter) {}

    private SignupExample() {}

    public static void main(String[] args) throws IOException {
        run(System.out);
    }

    static void run(PrintStream out) throws IOException {
        Form form;
        try (InputStream page = Objects.requireNonNull(SignupExample.class.getResourceAsStream("/signup.html"))) {
            form = FormValidator.standard().compile(page, null);
        }
        Map<String, String> params = new HashMap<>(Map.of(
                "username",
                " New_User ",
                "email",
                "user@example",
                "password",
                "short",
                "born",
                "1990-02-30",
                "plan",
                "GOLD"));
        handle(form, params, out);

        params.putAll(Map.of(
                "email", "user@example.org", "password", "a much longer one", "born", "1990-02-28", "plan", "TEAM"));
        handle(form, params, out);
    }

    private static void handle(Form form, Map<String, String> params, PrintStream out) {
        Bound<Signup> signup = form.validate(params).bind(Signup.class);
        if (signup.isValid()) {
            out.println("Accepted: " + signup.value());
            return;
        }
        for (FieldError error : signup.result().errors()) {
            out.println(error.field() + " (" + error.rule() + "): " + error.message());
        }
        out.printf("%n%s%n%n", signup.result().formHtml());
    }
}
