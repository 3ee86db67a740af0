package dev.htmlform.validator.model;

import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says which part of a page is the form. Equal selectors share cached forms. */
public final class FormSelector {
    private static final FormSelector FIRST = new FormSelector(null, null, null);

    private final @Nullable String css;
    private final @Nullable URI target;
    private final @Nullable URI page;

    private FormSelector(@Nullable String css, @Nullable URI target, @Nullable URI page) {
        this.css = css;
        this.target = target;
        this.page = page;
    }

    /** {@return the selector of the first form element, or of the whole page if it has none} */
    public static FormSelector first() {
        return FIRST;
    }

    /**
     * Selects by CSS.
     *
     * @param selector its first match is the form: a form element, any container, or a single control
     * @return the selector
     */
    public static FormSelector css(String selector) {
        return new FormSelector(Objects.requireNonNull(selector, "selector"), null, null);
    }

    /**
     * Selects the one POST form whose {@code action}, or a button's {@code formaction}, leads to a path. None, or
     * several, is a {@link FormDefinitionException}. Only paths are compared, after decoding and without
     * {@code ;parameters}.
     *
     * @param target where the submission was sent
     * @param page the page's own address, against which actions are resolved and to which a form with none posts
     * @return the selector
     */
    public static FormSelector postingTo(URI target, URI page) {
        return new FormSelector(null, Objects.requireNonNull(target, "target"), Objects.requireNonNull(page, "page"));
    }

    /** {@return the CSS selector, if this selects by one} */
    public Optional<String> css() {
        return Optional.ofNullable(css);
    }

    /** {@return where the submission was sent, if this selects by action} */
    public Optional<URI> target() {
        return Optional.ofNullable(target);
    }

    /** {@return the page's own address, if this selects by action} */
    public Optional<URI> page() {
        return Optional.ofNullable(page);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FormSelector that
                && Objects.equals(css, that.css)
                && Objects.equals(target, that.target)
                && Objects.equals(page, that.page);
    }

    @Override
    public int hashCode() {
        return Objects.hash(css, target, page);
    }
}
