package dev.htmlform.validator.bench;

import dev.htmlform.validator.Form;
import dev.htmlform.validator.FormValidator;
import dev.htmlform.validator.ValidationResult;
import java.util.List;
import java.util.Map;

/** Streams a million different submissions through one form; every second one is invalid and gets its page. */
public final class MillionSubmissions {
    private MillionSubmissions() {}

    public static void main(String[] args) {
        Form form = FormValidator.standard().compile(Signup.PAGE);
        List<Map<String, String[]>> submissions = List.of(Signup.submission("valid"), Signup.submission("invalid"));
        long start = System.nanoTime();
        long written = 0;
        for (int i = 0; i < 1_000_000; i++) {
            Map<String, String[]> parameters = submissions.get(i % 2);
            parameters.put("username", new String[] {"user_" + i});
            ValidationResult result = form.validate(parameters);
            written += result.isValid() ? result.values().size() : result.html().length();
        }
        System.out.printf(
                "%.1f s in a heap of %d MB, %d million characters written%n",
                (System.nanoTime() - start) / 1e9, Runtime.getRuntime().maxMemory() >> 20, written / 1_000_000);
    }
}
