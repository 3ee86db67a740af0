package dev.htmlform.validator.internal.bind;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs Bean Validation on an assembled object, and takes each violation back to the field that caused it. */
final class Violations {

    private final Validator validator;
    private final Class<?>[] groups;
    private final Part root;
    private final IdentityHashMap<Object, Part> partsByValue = new IdentityHashMap<>();

    Violations(Validator validator, Class<?>[] groups, Part root) {
        this.validator = validator;
        this.groups = groups;
        this.root = root;
        index(root);
    }

    /** All the violations of an object that has every value. */
    List<Problem> ofWhole(Object object) {
        return validator.validate(object, groups).stream().map(this::toProblem).toList();
    }

    /**
     * The violations that hold whatever the failed fields will be corrected to: those of a single field's own
     * constraints.
     */
    List<Problem> ofIncomplete(Class<?> type) {
        return findInIncomplete(type).stream()
                .filter(violation -> !isClassLevel(violation))
                .map(this::toProblem)
                .filter(problem -> !problem.field().equals(Problem.FORM))
                .toList();
    }

    private Collection<? extends ConstraintViolation<?>> findInIncomplete(Class<?> type) {
        Object object = root.value();
        try {
            return object == null ? findByProperty(type) : validator.validate(object, groups);
        } catch (ValidationException trippedOverAGap) {
            return findByProperty(type);
        }
    }

    /** Needs no instance, but does not reach nested objects. */
    private List<ConstraintViolation<?>> findByProperty(Class<?> type) {
        List<ConstraintViolation<?>> found = new ArrayList<>();
        root.parts().forEach((key, part) -> {
            String name = key.toString();
            if (!part.isFailed() && validator.getConstraintsForClass(type).getConstraintsForProperty(name) != null) {
                found.addAll(validator.validateValue(type, name, part.value(), groups));
            }
        });
        return found;
    }

    /** A class-level constraint is given the bean itself, even when it reports on a property. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isClassLevel(ConstraintViolation<?> violation) {
        return violation.getLeafBean() != null && violation.getLeafBean() == violation.getInvalidValue();
    }

    private Problem toProblem(ConstraintViolation<?> violation) {
        String annotation = violation
                .getConstraintDescriptor()
                .getAnnotation()
                .annotationType()
                .getSimpleName();
        return Problem.violation(fieldOf(violation), Names.lowerFirst(annotation), violation.getMessage());
    }

    /** Follows the path as far as the parts go. Where it ends in no one field, the violation is the form's. */
    private String fieldOf(ConstraintViolation<?> violation) {
        Part part = root;
        for (Path.Node node : violation.getPropertyPath()) {
            Part holder = node.isInIterable() ? elementOf(part, node, violation) : part;
            Part next = holder != null && node.getKind() == ElementKind.PROPERTY
                    ? holder.parts().get(node.getName())
                    : holder;
            if (next == null) {
                return part.field();
            }
            part = next;
        }
        return part.field();
    }

    /** A bean is found by identity where it can be, since a set has no index and a constructor may sort a list. */
    private @Nullable Part elementOf(Part container, Path.Node node, ConstraintViolation<?> violation) {
        Part holdingTheBean = container.toward(partsByValue.get(violation.getLeafBean()));
        if (holdingTheBean != null) {
            return holdingTheBean;
        }
        Object key = node.getIndex() != null ? node.getIndex() : node.getKey();
        return container.parts().get(key != null ? key : violation.getInvalidValue());
    }

    private void index(Part part) {
        Object value = part.value();
        partsByValue.put(value instanceof Optional<?> optional ? optional.orElse(null) : value, part);
        partsByValue.remove(null);
        part.parts().values().forEach(this::index);
    }
}
