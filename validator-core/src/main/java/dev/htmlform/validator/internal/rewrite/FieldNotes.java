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

    FieldNotes(@Nullable List<Note> notes) {
        all = notes == null ? List.of() : notes;
        byPlace = notes == null ? Map.of() : new HashMap<>();
        for (Note note : all) {
            byPlace.computeIfAbsent(note.place(), place -> new ArrayList<>(2)).add(note);
        }
    }

    List<Note> at(Place.Kind kind, int number) {
        if (all.isEmpty()) {
            return all;
        }
        List<Note> notes = new ArrayList<>(byPlace.getOrDefault(new Place(kind, number), List.of()));
        notes.addAll(byPlace.getOrDefault(Place.WHOLE, List.of()));
        return notes;
    }

    /** The notes of a last row, and of the further values that get no control of their own. */
    List<Note> fromRowOn(int number) {
        if (all.isEmpty()) {
            return all;
        }
        List<Note> notes = new ArrayList<>(2);
        for (Note note : all) {
            Place place = note.place();
            if (place.kind() == Place.Kind.WHOLE || (place.kind() == Place.Kind.ROW && place.number() >= number)) {
                notes.add(note);
            }
        }
        return notes;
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
