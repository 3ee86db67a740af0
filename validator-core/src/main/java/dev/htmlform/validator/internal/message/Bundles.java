package dev.htmlform.validator.internal.message;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The built-in messages. Each language loads on first use. */
final class Bundles {
    private static final Set<String> LANGUAGES = Set.of("en", "de", "fr", "es");
    private static final Map<String, Properties> LOADED = new ConcurrentHashMap<>();

    private Bundles() {}

    /** The locale that the built-in messages answer in. */
    static Locale spoken(Locale wanted) {
        return LANGUAGES.contains(wanted.getLanguage()) ? wanted : Locale.ENGLISH;
    }

    static @Nullable String message(String key, Locale spoken) {
        return LOADED.computeIfAbsent(spoken.getLanguage(), Bundles::load).getProperty(key);
    }

    private static Properties load(String language) {
        String name = "messages_" + language + ".properties";
        try (InputStream bytes = Objects.requireNonNull(Bundles.class.getResourceAsStream(name), name)) {
            Properties messages = new Properties();
            messages.load(new InputStreamReader(bytes, StandardCharsets.UTF_8));
            return messages;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + name, e);
        }
    }
}
