package dev.htmlform.validator.internal.rewrite;

import dev.htmlform.validator.internal.engine.Note;
import java.util.List;

/** Whether one control is invalid, and the notes that it shows. */
record Verdict(boolean invalid, List<Note> notes) {
    static final Verdict VALID = new Verdict(false, List.of());
}
