package dev.htmlform.validator.internal.rewrite;

import dev.htmlform.validator.internal.engine.Note;
import dev.htmlform.validator.internal.engine.Notes;
import dev.htmlform.validator.internal.engine.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One field's notes, by the control that they mark. */
final class FieldNotes {
    private record Written(int target, String identity) {}

    private final List<Note> all;
    private final Map<Place, List<Note>> byPlace;
    private @Nullable Set<Written> written;
    private boolean first = true;

    FieldNotes(@Nullable List<Note> notes) {
        all = notes == null ? List.of() : notes;
        byPlace = notes == null ? Map.of() : new HashMap<>();
        for (Note note : all) {
            byPlace.computeIfAbsent(note.place(), place -> new ArrayList<>(2)).add(note);
        }
    }

    Verdict at(Place.Kind kind, int number) {
        return all.isEmpty() ? Verdict.VALID : verdict(byPlace.getOrDefault(new Place(kind, number), List.of()));
    }

    /** The verdict on a last row, and on the further values that get no control of their own. */
    Verdict fromRowOn(int number) {
        return all.isEmpty()
                ? Verdict.VALID
                : verdict(all.stream()
                        .filter(note -> note.place().kind() == Place.Kind.ROW
                                && note.place().number() >= number)
                        .toList());
    }

    /** A note on the whole field marks every control, but only the first shows it. */
    private Verdict verdict(List<Note> own) {
        List<Note> ofWhole = byPlace.getOrDefault(Place.WHOLE, List.of());
        List<Note> notes = new ArrayList<>(own);
        if (first) {
            notes.addAll(ofWhole);
        }
        first = false;
        return new Verdict(!own.isEmpty() || !ofWhole.isEmpty(), notes);
    }

    /** Those of the notes whose rule this field has not yet reported in an element that its rows share. */
    List<Note> newTo(Region target, List<Note> notes) {
        Set<Written> seen = written == null ? new HashSet<>() : written;
        written = seen;
        List<Note> fresh = new ArrayList<>(notes.size());
        for (Note note : notes) {
            if (seen.add(new Written(target.tag().start(), Notes.identity(note)))) {
                fresh.add(note);
            }
        }
        return fresh;
    }
}
