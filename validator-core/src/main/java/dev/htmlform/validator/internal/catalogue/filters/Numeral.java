package dev.htmlform.validator.internal.catalogue.filters;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A decimal number kept as its digits, since {@link BigDecimal} takes quadratic time to read a long one.
 *
 * @param digits the significant digits; none for zero
 * @param point how many of them, with zeros added as needed, come before the decimal point
 */
record Numeral(boolean negative, String digits, long point) {
    private static final Pattern SYNTAX =
            Pattern.compile("([-+]?)(?=\\.?\\d)(\\d*+)(?:\\.(\\d*+))?(?:[eE]([-+]?\\d{1,18}))?");

    static Optional<Numeral> parse(String text) {
        Matcher number = SYNTAX.matcher(text);
        if (!number.matches()) {
            return Optional.empty();
        }
        String fraction = Objects.requireNonNullElse(number.group(3), "");
        long exponent = Long.parseLong(Objects.requireNonNullElse(number.group(4), "0"));
        String digits = Text.trimStart(number.group(2) + fraction, c -> c == '0');
        return Optional.of(
                new Numeral(number.group(1).equals("-"), digits, exponent + digits.length() - fraction.length()));
    }

    boolean isPositive() {
        return !negative && !digits.isEmpty();
    }

    void writeIntegerPart(Output output) {
        if (digits.isEmpty() || point <= 0) {
            output.append('0');
            return;
        }
        int written = (int) Math.min(point, digits.length());
        output.append(negative ? "-" : "").append(digits, 0, written).repeat("0", point - written);
    }
}
