package dev.htmlform.validator.model;

/**
 * A likely mistake in a page that still compiles.
 *
 * @param line the line in the page, from 1
 * @param column the column in that line, from 1
 * @param message what is wrong
 */
public record Warning(int line, int column, String message) {
    /** Returns the position and the message on one line. */
    @Override
    public String toString() {
        return "line " + line + ", column " + column + ": " + message;
    }
}
