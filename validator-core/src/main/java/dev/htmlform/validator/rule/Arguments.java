package dev.htmlform.validator.rule;

import java.math.BigDecimal;
import java.util.List;

/**
 * The arguments of one rule or filter, counted from 0. A missing or ill-formed argument is a compile error, and so is
 * one that the factory never reads.
 */
public interface Arguments {
    /** {@return how many arguments were written} */
    int size();

    /**
     * Tells whether an optional argument is set.
     *
     * @param index its place
     * @return false if it is missing or an unquoted {@code null}
     */
    boolean has(int index);

    /**
     * Reads text.
     *
     * @param index its place
     * @return the argument as it is spelt, without its quotes
     */
    String text(int index);

    /**
     * Reads a whole number.
     *
     * @param index its place
     * @return the number
     */
    int integer(int index);

    /**
     * Reads a decimal number.
     *
     * @param index its place
     * @return the number
     */
    BigDecimal number(int index);

    /**
     * Reads {@code true} or {@code false}; {@code 1} and {@code 0} count too.
     *
     * @param index its place
     * @return the flag
     */
    boolean flag(int index);

    /**
     * Reads the name of another field, which the form must have.
     *
     * @param index its place
     * @return the name, for {@link RuleContext#value}
     */
    String field(int index);

    /**
     * Reads all the remaining arguments as text. A PHP-serialised list gives its items.
     *
     * @param from the place of the first
     * @return the texts; empty if there are none
     */
    List<String> texts(int from);
}
