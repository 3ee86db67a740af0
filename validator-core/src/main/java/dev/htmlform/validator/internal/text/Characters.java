package dev.htmlform.validator.internal.text;

/** Unicode's classes of characters, where {@link Character} has none that fits. */
public final class Characters {
    private Characters() {}

    /** White_Space. Unlike {@link Character#isWhitespace}, it includes the no-break spaces. */
    public static boolean isSpace(int c) {
        return c < 0x80 ? c == ' ' || (c >= '\t' && c <= '\r') : c == 0x85 || Character.isSpaceChar(c);
    }

    public static boolean isMark(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }
}
