package dev.htmlform.validator.internal.engine;

/**
 * The controls of a field that a failure marks.
 *
 * @param number which row or file input, counting further values too
 */
public record Place(Kind kind, int number) {
    /** The parts of a field. */
    public enum Kind {
        ROW,
        CHOICES,
        FILE,
        WHOLE
    }

    public static final Place CHOICES = new Place(Kind.CHOICES, 0);
    public static final Place WHOLE = new Place(Kind.WHOLE, 0);
}
