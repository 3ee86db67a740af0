package dev.htmlform.validator.internal.bind;

import dev.htmlform.validator.internal.bind.Shape.Property;
import dev.htmlform.validator.model.Upload;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks a type and the form's names side by side, and builds as much of the object as the values allow. */
final class Assembler {

    private final List<Problem> problems = new ArrayList<>();

    List<Problem> problems() {
        return problems;
    }

    Part read(Type type, NameTree node) {
        Class<?> raw = Types.raw(type);
        if (isSingle(raw)) {
            return readSingle(raw, node);
        }
        if (raw == Optional.class) {
            return readOptional(Types.argument(type, 0), node);
        }
        if (Types.isCollection(raw)) {
            return readCollection(type, node);
        }
        boolean hasOnlyAValue = node.children().isEmpty() && !node.answers().isEmpty();
        if (!hasOnlyAValue && raw == Map.class && Types.argument(type, 0) == String.class) {
            return readMap(Types.argument(type, 1), node);
        }
        if (!hasOnlyAValue && Shape.fits(raw)) {
            return readObject(Shape.of(raw), node);
        }
        throw unsupported(node.firstField(), type);
    }

    private Part readObject(Shape shape, NameTree node) {
        Map<Property, Part> properties = new LinkedHashMap<>();
        Part object = new Part(Problem.FORM);
        match(shape, node).forEach((property, child) -> {
            Part part = read(property.type(), child);
            properties.put(property, part);
            object.add(property.name(), part);
        });
        try {
            Object made = shape.construct(name -> valueOf(object.parts().get(name)));
            properties.forEach((property, part) -> {
                try {
                    shape.write(made, property, part.value());
                } catch (Unconvertible e) {
                    refuse(part, e);
                    object.fail();
                }
            });
            return object.withValue(made);
        } catch (Unconvertible e) {
            return refuse(object, e);
        }
    }

    /** Pairs the next steps of the names with properties. A property's exact name beats another spelling of it. */
    private static Map<Property, NameTree> match(Shape shape, NameTree node) {
        Map<Property, NameTree> matches = new LinkedHashMap<>();
        node.children().forEach((step, child) -> {
            Property property = shape.property(step);
            if (property == null || (child.answers().isEmpty() && isSingle(Types.raw(property.type())))) {
                return;
            }
            if (property.name().equals(step) || !matches.containsKey(property)) {
                matches.put(property, child);
            }
        });
        return matches;
    }

    private Part readOptional(Type content, NameTree node) {
        if (node.isBlank() && !node.children().isEmpty()) {
            return new Part(node.field()).withValue(Optional.empty());
        }
        Part part = read(content, node);
        return part.withValue(Optional.ofNullable(part.value()).filter(value -> !value.equals("")));
    }

    private Part readCollection(Type type, NameTree node) {
        Type elementType = Types.element(type);
        List<NameTree> sources = new ArrayList<>();
        for (Answer answer : node.answers()) {
            requireFit(answer, elementType);
            answer.split().forEach(single -> sources.add(NameTree.leaf(single)));
        }
        sources.addAll(node.rows());

        Part collection = new Part(node.field());
        List<Object> elements = new ArrayList<>();
        for (NameTree source : sources) {
            Part element = read(elementType, source);
            Object value = element.value();
            if (value != null && !value.equals("")) {
                collection.add(Types.raw(type) == Set.class ? value : elements.size(), element);
                elements.add(value);
            } else if (element.isFailed()) {
                collection.fail();
            }
        }
        return collection.withValue(Types.collect(Types.raw(type), elements));
    }

    /** Refuses a wrong type of element even when nothing was submitted, so that the first test shows it. */
    private static void requireFit(Answer answer, Type elementType) {
        Type content = Types.raw(elementType) == Optional.class ? Types.argument(elementType, 0) : elementType;
        if (!isSingle(Types.raw(content))) {
            throw unsupported(answer.field(), elementType);
        }
    }

    private Part readMap(Type valueType, NameTree node) {
        Part map = new Part(Problem.FORM);
        Map<String, Object> entries = new LinkedHashMap<>();
        node.children().forEach((key, child) -> {
            Part entry = read(valueType, child);
            map.add(key, entry);
            if (entry.value() != null) {
                entries.put(key, entry.value());
            }
        });
        return map.withValue(entries);
    }

    private Part readSingle(Class<?> type, NameTree node) {
        List<Answer> given = node.answers().stream()
                .flatMap(answer -> answer.split().stream())
                .filter(answer -> !answer.isBlank())
                .toList();
        Part part = new Part(given.isEmpty() ? node.field() : given.get(0).field());
        if (given.stream().anyMatch(Answer::failed)) {
            return part.fail();
        }
        try {
            if (given.size() > 1) {
                throw new Unconvertible("single");
            }
            return part.withValue(given.isEmpty() ? blank(type, node.answers()) : convert(given.get(0), type));
        } catch (Unconvertible e) {
            return refuse(part, e);
        }
    }

    private static @Nullable Object blank(Class<?> type, List<Answer> answers) throws Unconvertible {
        if (type == boolean.class || (type == Boolean.class && answers.stream().anyMatch(Answer::checkbox))) {
            return false;
        }
        // A primitive cannot be empty, and a silent 0 would be a value that the user never gave.
        boolean submitted = answers.stream().anyMatch(answer -> !answer.texts().isEmpty());
        return type.isPrimitive() || (type == String.class && submitted) ? Scalars.convert("", type) : null;
    }

    private static @Nullable Object convert(Answer answer, Class<?> type) throws Unconvertible {
        if (type == Upload.class) {
            // A hidden input may share a file input's name, and its text is no upload.
            return answer.uploads().stream().findFirst().orElse(null);
        }
        if (!answer.uploads().isEmpty()) {
            throw unsupported(answer.field(), type);
        }
        String text = answer.texts().get(0);
        if (answer.checkbox() && Scalars.boxed(type) == Boolean.class) {
            return answer.unticked() ? Scalars.meansYes(text) : !Scalars.meansNo(text);
        }
        return Scalars.convert(text, type);
    }

    /** Reports a refusal, unless it may only be the echo of an earlier error. */
    private Part refuse(Part part, Unconvertible refusal) {
        if (!part.isFailed()) {
            problems.add(refusal.at(part.field()));
        }
        return part.fail();
    }

    private static @Nullable Object valueOf(@Nullable Part part) {
        return part == null ? null : part.value();
    }

    private static boolean isSingle(Class<?> type) {
        return type == Upload.class || Scalars.supports(type);
    }

    private static IllegalArgumentException unsupported(String field, Type type) {
        return new IllegalArgumentException("Cannot bind the field '" + field + "' to the type " + type.getTypeName());
    }
}
