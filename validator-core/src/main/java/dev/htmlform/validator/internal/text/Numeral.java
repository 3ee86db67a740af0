package dev.htmlform.validator.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An exact decimal number of any size: {@code sign × 0.digits × 10^magnitude}. It is read and compared in linear time,
 * where {@link BigDecimal} takes many seconds over a million digits.
 *
 * @param digits the significant digits, with no zero at either end
 */
public record Numeral(int sign, String digits, long magnitude) implements Comparable<Numeral> {
    /** Arithmetic is refused beyond this, so that no value can make it slow. */
    public static final int MAX_INTEGER_DIGITS = 100;

    private static final Pattern SYNTAX =
            Pattern.compile("([-+]?)(?=\\.?\\d)(\\d*+)(?:\\.(\\d*+))?(?:[eE]([-+]?)(\\d++))?");
    private static final long MAX_EXPONENT = 100_000_000_000_000_000L;
    private static final Numeral ZERO = new Numeral(0, "", 0);

    /** The number that the text spells, or null. */
    public static @Nullable Numeral parse(String text) {
        Matcher parts = SYNTAX.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        String whole = parts.group(2);
        String digits = parts.group(3) == null ? whole : whole + parts.group(3);
        int start = 0;
        int end = digits.length();
        while (start < end && digits.charAt(start) == '0') {
            start++;
        }
        while (start < end && digits.charAt(end - 1) == '0') {
            end--;
        }
        if (start == end) {
            return ZERO;
        }
        long exponent = parts.group(5) == null ? 0 : signOf(parts.group(4)) * saturated(parts.group(5));
        return new Numeral(signOf(parts.group(1)), digits.substring(start, end), exponent + whole.length() - start);
    }

    /** The same number, or null if it has a fraction or more than {@link #MAX_INTEGER_DIGITS} digits. */
    public @Nullable BigInteger toInteger() {
        if (magnitude < digits.length() || magnitude > MAX_INTEGER_DIGITS) {
            return null;
        }
        return new BigInteger((sign < 0 ? "-" : "0") + digits + "0".repeat((int) magnitude - digits.length()));
    }

    @Override
    public int compareTo(Numeral other) {
        if (sign != other.sign) {
            return Integer.compare(sign, other.sign);
        }
        return sign
                * (magnitude == other.magnitude
                        ? digits.compareTo(other.digits)
                        : Long.compare(magnitude, other.magnitude));
    }

    private static int signOf(String sign) {
        return sign.equals("-") ? -1 : 1;
    }

    private static long saturated(String digits) {
        long value = 0;
        for (int i = 0; i < digits.length(); i++) {
            value = Math.min(value * 10 + (digits.charAt(i) - '0'), MAX_EXPONENT);
        }
        return value;
    }
}
