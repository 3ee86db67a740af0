package dev.htmlform.validator.bench;

import dev.htmlform.validator.FormValidator;
import java.util.HashMap;
import java.util.Map;

/** Prints one verdict, so that a parent process can time a new JVM up to it. */
public final class FirstResult {
    private FirstResult() {}

    public static void main(String[] args) {
        Map<String, String> parameters = new HashMap<>();
        for (int i = 0; i < args.length; i += 2) {
            parameters.put(args[i], args[i + 1]);
        }
        System.out.println(
                FormValidator.standard().validate(Signup.PAGE, parameters).isValid());
    }
}
