package dev.htmlform.validator.internal.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jsoup.nodes.Attributes;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.ParseError;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** A parsed page, and all that later stages look up in it, gathered in one walk. */
public final class Page {
    private static final int MOST_MARKUP_ERRORS = 10_000;
    private static final int DEEPEST = 511;

    /** A control or row template, with what it inherits. */
    record Placed(Element element, Surroundings around, int position) {}

    private final String source;
    private final @Nullable Tail tail;
    private final Document document;
    private final Findings findings;
    private final List<ParseError> markupErrors;
    private final Selectors selectors = new Selectors(this);

    private final List<Placed> placed = new ArrayList<>();
    private final List<Element> forms = new ArrayList<>();
    private final List<Element> messageHolders = new ArrayList<>();
    private final List<Element> tokenHolders = new ArrayList<>();
    private final List<Element> repeatedIds = new ArrayList<>();
    private final Map<String, Element> byId = new HashMap<>();
    private final Map<Element, Map<String, Element>> byIdInTemplate = new HashMap<>();
    private final Labels labels = new Labels();
    private @Nullable Element base;

    Page(String source, @Nullable Tail tail) {
        Parser parser = Parser.htmlParser().setTrackPosition(true).setTrackErrors(MOST_MARKUP_ERRORS);
        this.source = source;
        this.tail = tail;
        document = PageParser.parse(source, parsedLength(), parser);
        markupErrors = parser.getErrors();
        findings = new Findings(source);
        walk();
        if (tail != null) {
            tail.follow(forms, byId.keySet());
        }
    }

    /** How much of the source was parsed. */
    public int parsedLength() {
        return tail == null ? source.length() : tail.start();
    }

    /** Whether the answers given so far hold only for the part that was parsed. */
    public boolean needsTail() {
        return tail != null && tail.isNeeded();
    }

    void needTail() {
        if (tail != null) {
            tail.need();
        }
    }

    public String source() {
        return source;
    }

    public Findings findings() {
        return findings;
    }

    public Selectors selectors() {
        return selectors;
    }

    public List<ParseError> markupErrors() {
        return markupErrors;
    }

    /** The first element with this id, outside templates. */
    public @Nullable Element byId(String id) {
        Element found = byId.get(id);
        if (tail != null) {
            tail.lookedUp(id, found);
        }
        return found;
    }

    /** The elements of a row template that have an id. */
    public Map<String, Element> idsIn(Element template) {
        return byIdInTemplate.getOrDefault(template, Map.of());
    }

    /** The elements whose id an earlier one has too. */
    public List<Element> repeatedIds() {
        return repeatedIds;
    }

    /** Error summaries, and the message elements of an earlier rewrite. */
    public List<Element> messageHolders() {
        return messageHolders;
    }

    /** The elements that commonly carry a value made for one response: hidden inputs, metas, and those with a nonce. */
    public List<Element> tokenHolders() {
        return tokenHolders;
    }

    public Document document() {
        return document;
    }

    List<Placed> placed() {
        return placed;
    }

    List<Element> forms() {
        return forms;
    }

    Labels labels() {
        return labels;
    }

    String baseHref() {
        return base == null ? "" : base.attr("href");
    }

    private void walk() {
        // The surroundings at each depth. A loop, since pages may nest deeper than the stack allows.
        List<Surroundings> path = new ArrayList<>(List.of(Surroundings.NONE));
        Element element = document.firstElementChild();
        boolean tooDeep = false;
        while (element != null) {
            Surroundings around = path.get(path.size() - 1);
            Surroundings inside = visit(element, around, path);
            Element next = element.firstElementChild();
            if (next != null) {
                path.add(inside);
            }
            if (path.size() > DEEPEST && !tooDeep) {
                tooDeep = true;
                findings.warn(element, "elements nest " + DEEPEST + " deep here, and parsers flatten what lies deeper");
            }
            while (next == null && element != null && !(element instanceof Document)) {
                next = element.nextElementSibling();
                if (next == null) {
                    element = element.parent();
                    path.remove(path.size() - 1);
                }
            }
            element = next;
        }
    }

    private Surroundings visit(Element element, Surroundings around, List<Surroundings> path) {
        if (around.inert()) {
            return around;
        }
        if (element.attributesSize() > 0) {
            noteAttributes(element, around.template());
        }
        if (!element.tag().namespace().equals(Parser.NamespaceHtml)) {
            return around;
        }
        switch (element.normalName()) {
            case "input", "select", "textarea", "button" -> place(element, around);
            case "template" -> {
                if (Surroundings.isRowTemplate(element)) {
                    place(element, around);
                }
            }
            case "form" -> {
                if (around.template() == null) {
                    forms.add(element);
                }
            }
            case "label" -> labels.add(element, around.template());
            case "legend" -> {
                if (Objects.equals(element.parent(), around.fieldset()) && labels.addLegend(element)) {
                    return around.insideLegend(path.get(path.size() - 2));
                }
            }
            case "base" -> base = base == null && element.hasAttr("href") ? element : base;
            case "meta", "script", "style", "link" -> tokenHolders.add(element);
            default -> {}
        }
        return around.inside(element);
    }

    private void place(Element element, Surroundings around) {
        placed.add(new Placed(element, around, placed.size()));
        if (ControlType.of(element) == ControlType.HIDDEN) {
            tokenHolders.add(element);
        }
    }

    private void noteAttributes(Element element, @Nullable Element template) {
        String id = element.id();
        if (!id.isEmpty()) {
            Map<String, Element> ids =
                    template == null ? byId : byIdInTemplate.computeIfAbsent(template, key -> new LinkedHashMap<>());
            Element first = ids.putIfAbsent(id, element);
            // The parser clones misnested formatting elements, id and all.
            if (first != null && Ranges.start(first) != Ranges.start(element)) {
                repeatedIds.add(element);
            }
        }
        Attributes attributes = element.attributes();
        if (template == null && (attributes.hasKey("data-error-summary") || attributes.hasKey("data-error-for"))) {
            messageHolders.add(element);
        }
    }
}
