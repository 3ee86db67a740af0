package dev.htmlform.validator.internal.constraint;

import dev.htmlform.validator.internal.markup.Ascii;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The HTML standard's floating-point numbers, read exactly and in linear time. */
final class Decimals {
    /** More digits than any bound or step can tell apart. */
    private static final int KEPT_DIGITS = 800;

    private static final int SMALLEST_EXPONENT = -1200;
    private static final int LARGEST_EXPONENT = 309;
    private static final int DIGITS_IN_A_LONG = 17;

    private Decimals() {}

    /** The value of a short whole number, which is the common case; else {@link Scale#NOT_WHOLE}. */
    static long whole(String text) {
        int length = text.length();
        int start = length > 1 && text.charAt(0) == '-' ? 1 : 0;
        if (length == 0 || length > DIGITS_IN_A_LONG) {
            return Scale.NOT_WHOLE;
        }
        long value = 0;
        for (int i = start; i < length; i++) {
            char c = text.charAt(i);
            if (!Ascii.isDigit(c)) {
                return Scale.NOT_WHOLE;
            }
            value = value * 10 + (c - '0');
        }
        return start == 0 ? value : -value;
    }

    /** The number, or null if the text is none or lies beyond a double's range. */
    static @Nullable BigDecimal parse(String text) {
        long whole = whole(text);
        if (whole != Scale.NOT_WHOLE) {
            return BigDecimal.valueOf(whole);
        }
        int start = text.startsWith("-") ? 1 : 0;
        int point = Ascii.skipDigits(text, start);
        int end = text.startsWith(".", point) ? Ascii.skipDigits(text, point + 1) : point;
        long exponent = exponent(text, end);
        if (end == start || end == point + 1 || exponent == Scale.NOT_WHOLE) {
            return null;
        }
        String digits = text.substring(start, point) + text.substring(Math.min(point + 1, end), end);
        BigDecimal size = size(digits, point - start + exponent);
        return size == null || start == 0 ? size : size.negate();
    }

    /** The number {@code 0.digits} times ten to the {@code exponent}. */
    private static @Nullable BigDecimal size(String digits, long exponent) {
        int first = 0;
        int last = digits.length();
        while (first < last && digits.charAt(first) == '0') {
            first++;
        }
        while (last > first && digits.charAt(last - 1) == '0') {
            last--;
        }
        if (first == last) {
            return BigDecimal.ZERO;
        }
        if (exponent - first > LARGEST_EXPONENT) {
            return null;
        }
        // A final 1 stands for the digits that are dropped, so the number stays between the same neighbours.
        String kept = last - first > KEPT_DIGITS
                ? digits.substring(first, first + KEPT_DIGITS) + "1"
                : digits.substring(first, last);
        int magnitude = (int) Math.max(exponent - first, SMALLEST_EXPONENT);
        BigDecimal size = new BigDecimal(new BigInteger(kept), kept.length() - magnitude);
        return magnitude == LARGEST_EXPONENT && Double.isInfinite(size.doubleValue()) ? null : size;
    }

    /** The exponent that ends the text, 0 if nothing follows, or {@link Scale#NOT_WHOLE} if something else does. */
    private static long exponent(String text, int from) {
        if (from == text.length()) {
            return 0;
        }
        boolean negative = text.startsWith("-", from + 1);
        int start = negative || text.startsWith("+", from + 1) ? from + 2 : from + 1;
        boolean marked = text.charAt(from) == 'e' || text.charAt(from) == 'E';
        if (!marked || start == text.length() || Ascii.skipDigits(text, start) != text.length()) {
            return Scale.NOT_WHOLE;
        }
        long exponent = 0;
        for (int i = start; i < text.length() && exponent < Integer.MAX_VALUE * 10L; i++) {
            exponent = exponent * 10 + (text.charAt(i) - '0');
        }
        return negative ? -exponent : exponent;
    }
}
