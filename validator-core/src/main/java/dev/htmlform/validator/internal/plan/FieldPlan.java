package dev.htmlform.validator.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is checked under one name.
 *
 * @param index its place in a submission's arrays
 * @param rows the controls that send one value each; further values belong to the last
 * @param group the checks on the choices
 * @param valuesRepeat whether more values are allowed than its controls can send
 * @param row the added row that it belongs to, if any
 */
@SuppressWarnings("ArrayRecordComponent")
public record FieldPlan(
        String name,
        int index,
        int position,
        String label,
        ControlPlan[] rows,
        @Nullable Group group,
        ControlPlan[] files,
        boolean valuesRepeat,
        boolean filesRepeat,
        @Nullable Row row) {
    /** A field's choices, which are checked as one control. */
    public record Group(Choices choices, ControlPlan checks, boolean onlyBoxes) {}

    /**
     * Whether a value only stands in for an unticked box. A hidden input's is an item like any other in a list, unless it is
     * empty, and where there is nothing to tick.
     */
    public boolean standsIn(Sender sender, String value) {
        return isTwinOfTick(sender) && (value.isEmpty() || !isList());
    }

    /** Whether a value came from a hidden input beside something that the user can tick. */
    public boolean isTwinOfTick(Sender sender) {
        return sender == Sender.TWIN && group != null && group.choices().canBeTicked();
    }

    public boolean isList() {
        return name.endsWith("[]");
    }

    /** Whether a text value has a control to come from. */
    public boolean takesText() {
        return rows.length > 0 || group != null;
    }

    /** Whether it is made of checkboxes, which send nothing for "no". */
    public boolean isBoxes() {
        return group != null && group.onlyBoxes() && rows.length == 0;
    }

    public ControlPlan row(int number) {
        return rows[Math.min(number, rows.length - 1)];
    }

    public ControlPlan file(int number) {
        return files[Math.min(number, files.length - 1)];
    }

    /** Who sent each value; null if the field has no choices, so that rows sent them all. */
    public Sender @Nullable [] senders(String[] values) {
        if (group == null) {
            return null;
        }
        boolean choicesLast = rows.length > 0 && group.checks().position() > rows[0].position();
        return group.choices().senders(values, rows.length, choicesLast, valuesRepeat);
    }

    public List<ControlPlan> controls() {
        List<ControlPlan> controls = new ArrayList<>(rows.length + files.length + 1);
        Collections.addAll(controls, rows);
        if (group != null) {
            controls.add(group.checks());
        }
        Collections.addAll(controls, files);
        return controls;
    }

    /** Text from the page, with this field's row number in place of the token. */
    public String inRow(String text) {
        return row == null ? text : row.fill(text);
    }

    /** This field of a row template, as it stands in one row. */
    public FieldPlan in(Row added, int newIndex) {
        int place = added.template().position();
        ControlPlan[] ownRows =
                Arrays.stream(rows).map(control -> control.in(added)).toArray(ControlPlan[]::new);
        Group ownGroup = group == null ? null : new Group(group.choices().in(added), group.checks(), group.onlyBoxes());
        return new FieldPlan(
                added.fill(name), newIndex, place, label, ownRows, ownGroup, files, valuesRepeat, filesRepeat, added);
    }
}
