package dev.htmlform.validator.model;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** What a client sent: parameters, uploads, and the locale for messages. The maps are read when it is validated. */
public final class Submission {
    private final Map<String, ?> parameters;
    private final Map<String, ? extends List<? extends Upload>> uploads;
    private final Locale locale;

    private Submission(
            Map<String, ?> parameters, Map<String, ? extends List<? extends Upload>> uploads, Locale locale) {
        this.parameters = Objects.requireNonNull(parameters, "parameters");
        this.uploads = Objects.requireNonNull(uploads, "uploads");
        this.locale = Objects.requireNonNull(locale, "locale");
    }

    /**
     * Makes a submission with no uploads and English messages.
     *
     * @param parameters each name's text, as a string, an array or a list; a nested map stands for names such as
     *     {@code user[email]}
     * @return the submission
     */
    public static Submission of(Map<String, ?> parameters) {
        return new Submission(parameters, Map.of(), Locale.ENGLISH);
    }

    /**
     * Sets the uploads.
     *
     * @param uploads each name's files, in the order they were sent
     * @return a new submission
     */
    public Submission withUploads(Map<String, ? extends List<? extends Upload>> uploads) {
        return new Submission(parameters, uploads, locale);
    }

    /**
     * Sets the language of the messages, and the form of the numbers and dates in them.
     *
     * @param locale the user's locale
     * @return a new submission
     */
    public Submission withLocale(Locale locale) {
        return new Submission(parameters, uploads, locale);
    }

    /** {@return the parameters as they were given} */
    public Map<String, ?> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    /** {@return the uploads as they were given} */
    public Map<String, List<? extends Upload>> uploads() {
        return Collections.unmodifiableMap(uploads);
    }

    /** {@return the locale for messages} */
    public Locale locale() {
        return locale;
    }
}
