package dev.htmlform.validator.bench;

import dev.htmlform.validator.FormValidator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.Jsoup;

/** Prints one verdict, so that a parent process can time a new JVM up to it. It takes a page, then names and values. */
public final class FirstResult {
    private FirstResult() {}

    public static void main(String[] args) throws IOException {
        Map<String, String> parameters = new HashMap<>();
        for (int i = 1; i < args.length; i += 2) {
            parameters.put(args[i], args[i + 1]);
        }
        System.out.println(FormValidator.standard()
                .validate(Files.readString(Path.of(args[0])), parameters)
                .isValid());
    }

    /** The part of that time which no user of jsoup can avoid. */
    public static final class ParseOnly {
        private ParseOnly() {}

        public static void main(String[] args) throws IOException {
            System.out.println(Jsoup.parse(Files.readString(Path.of(args[0]))).hasText());
        }
    }
}
