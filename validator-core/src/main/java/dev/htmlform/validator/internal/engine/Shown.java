package dev.htmlform.validator.internal.engine;

import java.util.List;

/**
 * What a user entered in one field, for the page to show again.
 *
 * @param rows the text of each control that sends one value
 * @param choices the ticked and selected values
 */
public record Shown(List<String> rows, List<String> choices) {}
