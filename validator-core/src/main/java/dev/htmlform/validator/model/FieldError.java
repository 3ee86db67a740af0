package dev.htmlform.validator.model;

/**
 * One reason why a submission is invalid.
 *
 * @param field the field's name; empty for an error of the form as a whole
 * @param rule the name of the rule that failed, such as {@code required} or {@code maxLength}
 * @param message plain text for the person who filled in the form; it may quote what they typed
 */
public record FieldError(String field, String rule, String message) {}
