package dev.htmlform.validator.model;

import java.util.List;

/**
 * What was read from the controls that share one name.
 *
 * @param name the parameter's name; in a row template it holds the row token
 * @param type the first control's input type, or {@code select} or {@code textarea}
 * @param label the text of the field's label, or its name if it has none
 * @param line the first control's line in the page, from 1
 * @param filters the filters in order, such as {@code trim}
 * @param rules the native constraints and then the declared rules, such as {@code required} or {@code length(4,6)}
 */
public record Field(String name, String type, String label, int line, List<String> filters, List<String> rules) {
    /**
     * Describes a field, keeping copies of the lists.
     *
     * @param name the parameter's name
     * @param type the first control's type
     * @param label the text of the field's label
     * @param line the first control's line
     * @param filters the filters in order
     * @param rules the rules in order
     */
    public Field {
        filters = List.copyOf(filters);
        rules = List.copyOf(rules);
    }
}
