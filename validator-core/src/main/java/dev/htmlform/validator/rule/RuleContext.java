package dev.htmlform.validator.rule;

import dev.htmlform.validator.model.Upload;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The submission around the value that a rule judges. Other fields are seen filtered, whether valid or not. */
public interface RuleContext {
    /**
     * Reads another field.
     *
     * @param field a name, as {@link Arguments#field} gives it
     * @return its first value, or the empty string
     */
    String value(String field);

    /**
     * Reads another field that may have several values.
     *
     * @param field a name, as {@link Arguments#field} gives it
     * @return its values; for a file input, the files' names
     */
    List<String> values(String field);

    /** {@return the upload that is being judged, if the value is one} */
    Optional<Upload> upload();

    /** {@return the submission's locale} */
    Locale locale();
}
