package dev.htmlform.validator.servlet;

import dev.htmlform.validator.FormValidator;
import jakarta.servlet.FilterConfig;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns the filter's init-params into builder calls. Whatever it does not understand stops the application. */
final class InitParameters {
    private static final String FORMS = "forms";
    private static final String UNKNOWN = "unknownParameters";
    private static final String EXCEPTIONS = "allowedParameters";
    private static final String VALIDATOR = "validator";
    private static final List<String> NAMES = List.of(FORMS, UNKNOWN, EXCEPTIONS, VALIDATOR);
    private static final List<String> OPTIONS = List.of("page", "resource", "selector", "bind", "groups");

    private static final Pattern BEFORE_PATH = Pattern.compile("[\\s,]+(?=/)");
    private static final Pattern BEFORE_OPTION = Pattern.compile("\\s+(?=[\\w-]+=)");
    private static final Pattern LIST_SEPARATOR = Pattern.compile("[\\s,]+");

    private final FilterConfig config;
    private final FormValidationFilter.Builder builder = FormValidationFilter.builder();

    private InitParameters(FilterConfig config) {
        this.config = config;
    }

    static FormValidationFilter.Builder read(FilterConfig config) {
        return new InitParameters(config).read();
    }

    private FormValidationFilter.Builder read() {
        Collections.list(config.getInitParameterNames()).forEach(name -> requireOneOf(NAMES, name, "init-param"));
        String forms = value(FORMS)
                .orElseThrow(() -> new IllegalArgumentException("The init-param " + FORMS + " must name a path"));
        BEFORE_PATH.splitAsStream(forms).forEach(this::addForm);
        builder.unknownParameters(
                value(UNKNOWN).map(InitParameters::unknownParameters).orElse(UnknownParameters.PASS),
                items(value(EXCEPTIONS).orElse("")).toArray(String[]::new));
        value(VALIDATOR).map(InitParameters::suppliedValidator).ifPresent(builder::validator);
        return builder;
    }

    private Optional<String> value(String name) {
        return Optional.ofNullable(config.getInitParameter(name))
                .map(String::strip)
                .filter(text -> !text.isEmpty());
    }

    /** Reads an entry such as {@code /users/{id} page=/users/{id}/edit selector=#profile}. */
    private void addForm(String entry) {
        List<String> pieces = BEFORE_OPTION.splitAsStream(entry).toList();
        String path = pieces.get(0);
        if (LIST_SEPARATOR.matcher(path).find()) {
            throw new IllegalArgumentException("In \"" + entry + "\", expected a path and then options as name=value");
        }
        Map<String, String> options = new HashMap<>();
        for (String piece : pieces.subList(1, pieces.size())) {
            String[] halves = piece.split("=", 2);
            requireOneOf(OPTIONS, halves[0], "option");
            if (halves[1].isEmpty() || options.put(halves[0], halves[1]) != null) {
                throw new IllegalArgumentException("The option " + halves[0] + " of " + path + " needs one value");
            }
        }
        builder.form(path, source(path, options));
        Optional.ofNullable(options.get("selector")).ifPresent(builder::selector);
        String type = options.get("bind");
        if (type != null) {
            Stream<Class<?>> groups = items(options.getOrDefault("groups", "")).map(InitParameters::load);
            builder.bind(load(type), groups.toArray(Class<?>[]::new));
        } else if (options.containsKey("groups")) {
            throw new IllegalArgumentException("The form " + path + " has groups but no bind");
        }
    }

    private static FormSource source(String path, Map<String, String> options) {
        String page = options.get("page");
        String resource = options.get("resource");
        if (page != null && resource != null) {
            throw new IllegalArgumentException("The form " + path + " has both a page and a resource");
        }
        if (page != null) {
            return FormSource.page(page);
        }
        return resource != null ? FormSource.resource(resource) : Route.SAME_PATH;
    }

    private static UnknownParameters unknownParameters(String text) {
        String name = text.toUpperCase(Locale.ROOT);
        requireOneOf(Stream.of(UnknownParameters.values()).map(Enum::name).toList(), name, "value of " + UNKNOWN);
        return UnknownParameters.valueOf(name);
    }

    private static FormValidator suppliedValidator(String className) {
        String expected = className + " must be a public Supplier<FormValidator> with a constructor of no arguments";
        try {
            if (load(className).getConstructor().newInstance() instanceof Supplier<?> supplier
                    && supplier.get() instanceof FormValidator validator) {
                return validator;
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(expected, e);
        }
        throw new IllegalArgumentException(expected);
    }

    private static Class<?> load(String className) {
        try {
            return Class.forName(className, false, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException("There is no class " + className, e);
        }
    }

    private static Stream<String> items(String list) {
        return LIST_SEPARATOR.splitAsStream(list).filter(item -> !item.isEmpty());
    }

    private static void requireOneOf(List<String> known, String name, String kind) {
        if (!known.contains(name)) {
            throw new IllegalArgumentException("Unknown " + kind + " \"" + name + "\"; expected one of " + known);
        }
    }
}
