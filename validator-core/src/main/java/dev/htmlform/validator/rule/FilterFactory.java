package dev.htmlform.validator.rule;

import dev.htmlform.validator.model.Field;

/** Makes a filter from its arguments, when a form that declares it is compiled. */
@FunctionalInterface
public interface FilterFactory {
    /**
     * Makes the filter.
     *
     * @param arguments what stands between the brackets
     * @param field the field that declares the filter
     * @return the filter
     * @throws IllegalArgumentException to refuse the arguments; its message goes into the compile error
     */
    ValueFilter create(Arguments arguments, Field field);
}
