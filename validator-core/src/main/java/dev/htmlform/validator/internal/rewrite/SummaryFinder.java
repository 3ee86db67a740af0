package dev.htmlform.validator.internal.rewrite;

import dev.htmlform.validator.internal.scan.Ranges;
import dev.htmlform.validator.internal.scan.ScannedForm;
import java.util.Comparator;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Finds the form's error summary: the first inside it, else the first that is inside no other form. */
final class SummaryFinder {
    static final String LIST = "data-error-list";

    private SummaryFinder() {}

    static @Nullable SummarySlot find(ScannedForm form, Targets targets) {
        Element outside = null;
        int formEnd = form.end();
        for (Element holder : form.page().messageHolders()) {
            if (!holder.hasAttr("data-error-summary")) {
                continue;
            }
            int start = Ranges.start(holder);
            Element around = holder.closest("form");
            if (!Targets.canHoldMessage(holder)) {
                form.page()
                        .findings()
                        .warn(holder, "a <" + holder.normalName() + "> cannot be the error summary there");
            } else if (Ranges.contains(form.scope(), holder) || (start >= form.start() && start < formEnd)) {
                return slot(holder, form, targets);
            } else if (outside == null && (around == null || Ranges.contains(around, form.scope()))) {
                outside = holder;
            }
        }
        return outside == null ? null : slot(outside, form, targets);
    }

    private static SummarySlot slot(Element summary, ScannedForm form, Targets targets) {
        Element list = summary.stream()
                .filter(element -> Targets.canHoldMessage(element) && isListToFill(element, summary))
                .findFirst()
                .orElse(null);
        Region whole = targets.region(summary, "error-summary", null);
        boolean appended = targets.isSelfContained(summary);
        return new SummarySlot(
                whole,
                list == null ? null : targets.region(list, "error-list", null),
                appended ? whole.end() : whole.tag().end(),
                list == null ? summary.closest("p") != null : !isList(list),
                !standsInLink(summary, form),
                list != null && list.hasAttr(LIST));
    }

    private static boolean isListToFill(Element element, Element summary) {
        return element.hasAttr(LIST) || (isList(element) && (element.equals(summary) || element.childrenSize() == 0));
    }

    private static boolean isList(Element element) {
        return element.nameIs("ul") || element.nameIs("ol");
    }

    /** The parser carries a link that was never closed on into all that follows. */
    private static boolean standsInLink(Element summary, ScannedForm form) {
        int start = Ranges.start(summary);
        Optional<Element> lastBefore = form.page().document().getElementsByTag("a").stream()
                .filter(link -> Ranges.start(link) < start)
                .max(Comparator.comparingInt(Ranges::start));
        return lastBefore
                .filter(link -> !Ranges.isClosed(link) || Ranges.end(link) > start)
                .isPresent();
    }
}
