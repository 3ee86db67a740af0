package dev.htmlform.validator.rule;

import dev.htmlform.validator.model.Field;

/** Makes a rule from its arguments, when a form that declares it is compiled. */
@FunctionalInterface
public interface RuleFactory {
    /**
     * Makes the rule.
     *
     * @param arguments what stands between the brackets
     * @param field the field that declares the rule
     * @return the rule
     * @throws IllegalArgumentException to refuse the arguments; its message goes into the compile error
     */
    ContextRule create(Arguments arguments, Field field);
}
