package dev.htmlform.validator.internal.scan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.jspecify.annotations.Nullable;

/** Says which form a control belongs to, as a browser does. */
final class Ownership {
    private final Page page;
    private final List<Element> unclosedForms = new ArrayList<>();
    private @Nullable Map<Element, Element> givenByParser;

    Ownership(Page page) {
        this.page = page;
        for (Element form : page.forms()) {
            if (!Ranges.isClosed(form)) {
                unclosedForms.add(form);
            }
        }
        unclosedForms.sort(Comparator.comparingInt(Ranges::start));
    }

    /** The form of a control. One in a row template belongs where a script will put it. */
    @Nullable
    Element formOf(Page.Placed control) {
        Element element = control.element();
        if (element.hasAttr("form")) {
            Element named = page.byId(element.attr("form"));
            return named instanceof FormElement ? named : null;
        }
        Element nearest = control.around().form();
        Element unclosed = lastUnclosedBefore(element);
        if (unclosed == null || (nearest != null && Ranges.start(nearest) >= Ranges.start(unclosed))) {
            return nearest;
        }
        return control.around().template() != null ? unclosed : givenByParser().getOrDefault(element, nearest);
    }

    private @Nullable Element lastUnclosedBefore(Element element) {
        Element last = null;
        for (int low = 0, high = unclosedForms.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (Ranges.start(unclosedForms.get(middle)) < Ranges.start(element)) {
                last = unclosedForms.get(middle);
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return last;
    }

    /** Only damaged pages need this, which is as well: jsoup searches a list for each control. */
    private Map<Element, Element> givenByParser() {
        if (givenByParser == null) {
            givenByParser = new HashMap<>();
            for (Element form : unclosedForms) {
                for (Element control : ((FormElement) form).elements()) {
                    givenByParser.put(control, form);
                }
            }
        }
        return givenByParser;
    }
}
