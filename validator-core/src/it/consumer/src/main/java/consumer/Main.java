package consumer;

import dev.htmlform.validator.FormValidator;
import dev.htmlform.validator.ValidationResult;
import dev.htmlform.validator.link.LinkResolver;
import jakarta.validation.constraints.Size;
import java.io.File;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;

/** Uses the installed jar as an application would, through every library and table that it needs at run time. */
public final class Main {
    private static final long SIZE_BUDGET = 6_000_000;

    private static final String PAGE = """
            <form data-error-placement="after">
            <input name="nick" pattern="\\p{Script_Extensions=Latin}+" data-filter="sanitize_html">
            <input name="phone" data-validator="phone(GB)">
            <input name="iban" data-validator="iban">
            <input name="site" data-validator="domain">
            <input name="card" data-validator="creditCard(Visa)">
            <input name="isbn" data-validator="isbn">
            <input name="json" data-validator="json">
            <input name="zip" data-validator="postalCode(DE)">
            <input name="age" type="number" min="18">
            </form>""";

    record Member(@Size(min = 5) String nick, int age) {}

    private Main() {}

    public static void main(String[] args) {
        Map<String, String> params = Map.of(
                "nick", "Oak",
                "phone", "+44 20 7946 0123",
                "iban", "DE89370400440532013000",
                "site", "example.org",
                "card", "4111111111111111",
                "isbn", "9780306406157",
                "json", "[1]",
                "zip", "10115",
                "age", "17");
        ValidationResult result = FormValidator.standard()
                .validate(PAGE, params)
                .bind(Member.class)
                .result();

        require(result.messages().keySet().equals(Set.of("nick", "age")), "errors: " + result.errors());
        require(result.html().contains("Enter a number of 18 or more"), result.html());
        requireAdviceOnTheOptionalClient();
        requireSmallPath();
    }

    private static void requireAdviceOnTheOptionalClient() {
        String advice = "";
        try {
            LinkResolver.builder().build();
        } catch (IllegalStateException e) {
            advice = e.getMessage();
        }
        require(advice.contains("httpclient5"), "advice: " + advice);
    }

    private static void requireSmallPath() {
        String path = System.getProperty("jdk.module.path", System.getProperty("java.class.path"));
        long bytes = Arrays.stream(path.split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .mapToLong(jar -> new File(jar).length())
                .sum();
        System.out.println("Run-time path: " + bytes + " bytes");
        require(bytes > 0 && bytes < SIZE_BUDGET, "the run-time path has " + bytes + " bytes");
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new AssertionError(otherwise);
        }
    }
}
