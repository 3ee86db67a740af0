package dev.htmlform.validator.rule;

/** A test of one value. */
@FunctionalInterface
public interface Rule {
    /**
     * Judges a value. An exception counts as a failure.
     *
     * @param value the filtered value, or an upload's file name; an empty optional value is not tested
     * @return whether the value passes
     */
    boolean test(String value);
}
