package dev.htmlform.validator.internal.bind;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A piece of the bound object, which remembers its field so that a violation can find its way back. */
final class Part {

    private final String field;
    private final Map<Object, Part> parts = new LinkedHashMap<>();
    private @Nullable Part parent;
    private @Nullable Object value;
    private boolean failed;

    Part(String field) {
        this.field = field;
    }

    /** The field that it came from, or {@link Problem#FORM} if it was put together from several. */
    String field() {
        return field;
    }

    @Nullable
    Object value() {
        return value;
    }

    Part withValue(@Nullable Object value) {
        this.value = value;
        return this;
    }

    /** Whether a value in it is missing because it had an error. */
    boolean isFailed() {
        return failed;
    }

    Part fail() {
        failed = true;
        return this;
    }

    /** By property name, list index, map key, or, in a set, by value. */
    Map<Object, Part> parts() {
        return parts;
    }

    void add(Object key, Part part) {
        parts.putIfAbsent(key, part);
        part.parent = this;
        failed |= part.failed;
    }

    /** The one of its parts that is, or holds, the other. */
    @Nullable
    Part toward(@Nullable Part other) {
        Part step = other;
        while (step != null && !equals(step.parent)) {
            step = step.parent;
        }
        return step;
    }
}
