package dev.htmlform.validator.rule;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The application's own messages, which come before the built-in ones. */
@FunctionalInterface
public interface Translator {
    /**
     * Looks a message up. It is asked for the most exact key first: {@code length.max.one}, {@code length.max},
     * {@code length.one}, {@code length}.
     *
     * @param key a rule's name, then perhaps a variant, then {@code .one} if the singular is needed
     * @param locale the submission's locale
     * @return the message with its placeholders, or null to leave the choice to the next source
     */
    @Nullable
    String translate(String key, Locale locale);
}
