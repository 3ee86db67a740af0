package dev.htmlform.validator.internal.rewrite;

import java.util.List;

/** Writes verdicts onto controls: {@code aria-invalid} and classes. */
final class Marks {
    private Marks() {}

    static void write(ControlSlot control, boolean invalid, Edits edits) {
        edits.tag(control.tag()).setEncoded("aria-invalid", invalid ? "true" : "false");
        ControlSlot.Classes classes = control.classes();
        List<String> wanted = invalid ? classes.invalid() : classes.valid();
        if (wanted.isEmpty()
                && classes.stale().isEmpty()
                && (!invalid || classes.valid().isEmpty())) {
            return;
        }
        TagEditor target = edits.tag(classes.target());
        if (target.showsError() && !invalid) {
            return;
        }
        if (invalid && !target.showsError()) {
            // A valid control in the same wrapper may have come first.
            target.undo("class");
            target.showError();
        }
        for (String name : classes.stale()) {
            if (!wanted.contains(name)) {
                target.removeToken("class", name);
            }
        }
        for (String name : wanted) {
            target.addToken("class", name);
        }
    }
}
