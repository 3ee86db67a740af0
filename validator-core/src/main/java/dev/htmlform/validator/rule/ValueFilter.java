package dev.htmlform.validator.rule;

/** A change that is made to a value before it is checked. */
@FunctionalInterface
public interface ValueFilter {
    /**
     * Changes a value. An exception makes the field invalid.
     *
     * @param value a submitted value, which may be empty
     * @return the changed value
     */
    String apply(String value);
}
