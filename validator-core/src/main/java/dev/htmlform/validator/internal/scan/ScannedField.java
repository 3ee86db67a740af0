package dev.htmlform.validator.internal.scan;

import java.util.ArrayList;
import java.util.List;

/**
 * The controls that share a name, sorted by how they send their values. Only {@code controls} holds disabled ones.
 *
 * @param rows controls that send one value each, in order: text of any kind, and single selects
 * @param choices controls that send a fixed value or nothing: boxes, radios, multiple selects, buttons, and the hidden
 *     inputs that stand in for an unticked box
 * @param files the file inputs
 */
public record ScannedField(
        String name, List<Control> controls, List<Control> rows, List<Control> choices, List<Control> files) {
    static ScannedField of(String name, List<Control> controls) {
        boolean hiddenIsTwin = false;
        boolean choosable = false;
        for (Control control : controls) {
            hiddenIsTwin |= isChoice(control);
            choosable |= isChoice(control) && control.isActive();
        }
        ScannedField field = new ScannedField(name, controls, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Control control : controls) {
            if (control.isActive()) {
                // Beside a disabled box a hidden input offers just its own value too, unless a pin says so already.
                field.partOf(control, choosable || (hiddenIsTwin && !control.isPinned()))
                        .add(control);
            }
        }
        return field;
    }

    /** Whether a script may add further values under this name. */
    public boolean repeats() {
        return name.endsWith("[]");
    }

    /** What a person calls the field: a group's legend, else the first label, else empty. */
    public String label() {
        String legend = "";
        String label = "";
        int tickable = 0;
        for (Control control : controls) {
            tickable += control.type().isTickable() ? 1 : 0;
            legend = legend.isEmpty() ? control.legend() : legend;
            label = label.isEmpty() ? control.label() : label;
        }
        return (tickable > 1 || label.isEmpty()) && !legend.isEmpty() ? legend : label;
    }

    private List<Control> partOf(Control control, boolean hiddenIsTwin) {
        ControlType type = control.type();
        if (isChoice(control) || type.isButton() || (hiddenIsTwin && type == ControlType.HIDDEN)) {
            return choices;
        }
        return type == ControlType.FILE ? files : rows;
    }

    private static boolean isChoice(Control control) {
        return control.type().isTickable() || (control.type() == ControlType.SELECT && control.isMultiple());
    }
}
