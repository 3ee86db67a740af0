package dev.htmlform.validator.internal.check;

/** A rule's test of one filtered value, or of an upload's file name. */
@FunctionalInterface
public interface ValueTest {
    boolean test(String value, Context context);
}
