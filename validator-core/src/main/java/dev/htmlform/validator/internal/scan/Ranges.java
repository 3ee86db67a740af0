package dev.htmlform.validator.internal.scan;

import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;

/** Where elements stand in the source. */
public final class Ranges {
    private Ranges() {}

    /** Whether the element has a start tag in the source, and was not just implied. */
    public static boolean isWritten(Element element) {
        Range range = element.sourceRange();
        return range.isTracked() && range.endPos() > range.startPos();
    }

    /** Whether the element has an end tag of its own. */
    public static boolean isClosed(Element element) {
        Range end = element.endSourceRange();
        return end.isTracked()
                && end.endPos() > end.startPos()
                && end.endPos() > element.sourceRange().endPos();
    }

    public static int start(Element element) {
        return Math.max(0, element.sourceRange().startPos());
    }

    /** The offset after the element, with or without an end tag. */
    public static int end(Element element) {
        int contentStart = element.sourceRange().endPos();
        return element.tag().isEmpty()
                ? contentStart
                : Math.max(contentStart, element.endSourceRange().endPos());
    }

    public static boolean contains(Element ancestor, Element element) {
        for (Element at = element; at != null; at = at.parent()) {
            if (at.equals(ancestor)) {
                return true;
            }
        }
        return false;
    }
}
