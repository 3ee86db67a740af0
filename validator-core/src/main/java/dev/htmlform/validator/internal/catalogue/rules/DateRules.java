package dev.htmlform.validator.internal.catalogue.rules;

import dev.htmlform.validator.internal.check.Check;
import dev.htmlform.validator.internal.registry.CallArguments;
import dev.htmlform.validator.internal.registry.Table;
import java.time.Clock;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Rules for dates, times and ages. Their messages show an example in place of the format. */
final class DateRules {
    private static final int MAX_YEAR_DIGITS = 9;
    private static final int MAX_AGE = 9999;

    /** Reads dates in one way, and has an example of it. */
    private record Reading(Function<String, @Nullable LocalDate> parser, String example) {
        static final Reading ISO = new Reading(DateRules::isoDate, "1996-02-29");

        Check check(Predicate<LocalDate> test) {
            return Check.of(value -> {
                        LocalDate date = parser.apply(value);
                        return date != null && test.test(date);
                    })
                    .showing(example);
        }

        Check anyDate() {
            return check(date -> true);
        }
    }

    private DateRules() {}

    static void register(Table<Check> rules) {
        rules.add(
                "date",
                arguments -> reading(arguments, arguments.text(0, "Y-m-d"), DateFormat.DATE_LETTERS)
                        .anyDate()
                        .variant("format"));
        rules.add("dateGerman", DateRules::dateGerman);
        rules.add(
                "time",
                arguments -> reading(arguments, arguments.text(0, "H:i:s"), DateFormat.TIME_LETTERS)
                        .anyDate()
                        .variant("format"));
        rules.add(
                "dateTime",
                arguments -> arguments.has(0)
                        ? reading(arguments, arguments.text(0), DateFormat.ALL_LETTERS)
                                .anyDate()
                        : Reading.ISO.anyDate().showing("1996-02-29 14:30"));

        rules.add(
                "leapDate",
                arguments -> reading(
                                arguments,
                                arguments.text(0),
                                DateFormat.ALL_LETTERS,
                                ChronoField.MONTH_OF_YEAR,
                                ChronoField.DAY_OF_MONTH)
                        .check(date -> date.getMonthValue() == 2 && date.getDayOfMonth() == 29));
        rules.add("leapYear", arguments -> Check.of(DateRules::isLeapYear));

        rules.add("minAge", arguments -> age(arguments, (birth, limit) -> !birth.isAfter(limit)));
        rules.add("maxAge", arguments -> age(arguments, (birth, limit) -> !birth.isBefore(limit)));
    }

    private static Check dateGerman(CallArguments arguments) {
        Check first = reading(arguments, arguments.text(0, "d.m.Y"), DateFormat.DATE_LETTERS)
                .anyDate();
        if (arguments.has(0)) {
            return first;
        }
        Check second = reading(arguments, "d-m-Y", DateFormat.DATE_LETTERS).anyDate();
        return Check.withContext((value, context) ->
                        first.test().test(value, context) || second.test().test(value, context))
                .showing("29.02.1996");
    }

    private static Check age(CallArguments arguments, BiPredicate<LocalDate, LocalDate> allowed) {
        int years = arguments.count(0);
        if (years > MAX_AGE) {
            throw arguments.wrong(0, MAX_AGE + " or less");
        }
        Clock clock = arguments.clock();
        Reading reading = arguments.has(1)
                ? reading(arguments, arguments.text(1), DateFormat.ALL_LETTERS, ChronoField.YEAR)
                : Reading.ISO;
        return reading.check(birth -> allowed.test(birth, LocalDate.now(clock).minusYears(years)))
                .showing(years, reading.example());
    }

    private static Reading reading(CallArguments arguments, String written, String letters, ChronoField... needed) {
        DateFormat format = new DateFormat(written, letters);
        for (ChronoField field : needed) {
            if (!format.tells(field)) {
                throw new IllegalArgumentException("the format '" + written + "' has no letter for " + field);
            }
        }
        ZoneId zone = arguments.clock().getZone();
        return new Reading(value -> format.parse(value, zone), format.example());
    }

    private static boolean isLeapYear(String value) {
        if (Text.isDigits(value)) {
            return value.length() <= MAX_YEAR_DIGITS && Year.isLeap(Integer.parseInt(value));
        }
        LocalDate date = isoDate(value);
        return date != null && date.isLeapYear();
    }

    private static @Nullable LocalDate isoDate(String value) {
        Moment moment = Moment.parse(value);
        return moment == null ? null : moment.date();
    }
}
