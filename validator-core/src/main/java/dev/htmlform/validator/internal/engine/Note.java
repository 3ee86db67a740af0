package dev.htmlform.validator.internal.engine;

/**
 * A failure in words.
 *
 * @param field the field's name, or empty for the form as a whole
 * @param label what to put before the message where it stands far from its control, or empty
 */
public record Note(String field, Place place, String rule, String message, String label) {}
