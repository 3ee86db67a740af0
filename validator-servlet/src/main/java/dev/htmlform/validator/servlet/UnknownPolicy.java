package dev.htmlform.validator.servlet;

import dev.htmlform.validator.Form;
import dev.htmlform.validator.ValidationResult;
import dev.htmlform.validator.servlet.internal.body.FormBody;
import java.util.Set;

/** A setting for unknown parameters, with the names that pass in spite of it. */
record UnknownPolicy(UnknownParameters setting, Set<String> exceptions) {
    private static final int MAX_QUOTED_LENGTH = 60;

    /** Tells whether a name that is not the form's is kept from the handler. */
    boolean withholds(String name) {
        return setting != UnknownParameters.PASS && !exceptions.contains(name);
    }

    ValidationResult applyTo(ValidationResult result, Form form, FormBody body) {
        if (setting != UnknownParameters.REJECT) {
            return result;
        }
        return body.names().stream()
                .filter(name -> withholds(name) && !form.declares(name))
                .findFirst()
                .map(name -> result.withError("This form has no field named \"" + shortened(name) + '"'))
                .orElse(result);
    }

    private static String shortened(String name) {
        return name.length() <= MAX_QUOTED_LENGTH ? name : name.substring(0, MAX_QUOTED_LENGTH) + "...";
    }
}
