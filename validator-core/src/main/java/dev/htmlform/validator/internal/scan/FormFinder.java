package dev.htmlform.validator.internal.scan;

import dev.htmlform.validator.model.FormDefinitionException;
import dev.htmlform.validator.model.FormSelector;
import java.net.URI;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;

/** Finds the element that a {@link FormSelector} means. */
final class FormFinder {
    private FormFinder() {}

    static Element find(Page page, Ownership ownership, FormSelector selector) {
        if (selector.css().isPresent()) {
            return byCss(page, selector.css().get());
        }
        if (selector.target().isPresent()) {
            return byAction(
                    page, ownership, selector.target().get(), selector.page().orElseThrow());
        }
        return page.forms().isEmpty() ? page.document() : page.forms().get(0);
    }

    private static Element byCss(Page page, String css) {
        Element match;
        try {
            match = page.selectors().first(css);
        } catch (IllegalArgumentException e) {
            throw new FormDefinitionException("The form's selector " + e.getMessage(), e);
        }
        if (match == null) {
            throw new FormDefinitionException("Nothing in the page matches the selector '" + css + "'");
        }
        return match;
    }

    private static Element byAction(Page page, Ownership ownership, URI target, URI address) {
        Actions actions = new Actions(address, page.baseHref(), target);
        Set<Element> matches = new LinkedHashSet<>();
        for (Element form : page.forms()) {
            if (actions.postsToTarget(form.attr("method"), form.attr("action"))) {
                matches.add(form);
            }
        }
        for (Page.Placed placed : page.placed()) {
            Element button = placed.element();
            Element form = overridesSubmission(button) ? ownership.formOf(placed) : null;
            if (form != null
                    && actions.postsToTarget(setting(button, form, "method"), setting(button, form, "action"))) {
                matches.add(form);
            }
        }
        if (matches.size() == 1) {
            return matches.iterator().next();
        }
        List<Integer> lines = matches.stream().map(page.findings()::line).toList();
        throw new FormDefinitionException(
                matches.isEmpty()
                        ? "The page has no form with method=\"post\" whose action leads to " + target.getRawPath()
                        : "The forms on lines " + lines + " all post to " + target.getRawPath()
                                + "; name one by a selector");
    }

    private static boolean overridesSubmission(Element control) {
        ControlType type = ControlType.of(control);
        return type != null && type.isButton() && (control.hasAttr("formaction") || control.hasAttr("formmethod"));
    }

    private static String setting(Element button, Element form, String name) {
        return button.hasAttr("form" + name) ? button.attr("form" + name) : form.attr(name);
    }
}
