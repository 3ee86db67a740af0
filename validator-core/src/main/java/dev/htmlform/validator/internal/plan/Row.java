package dev.htmlform.validator.internal.plan;

/** A row that a script added, known by the digits in its names. */
public record Row(TemplatePlan template, String digits) {
    public String fill(String text) {
        return text.replace(template.token(), digits);
    }
}
