package dev.htmlform.validator.internal.rewrite;

import dev.htmlform.validator.internal.scan.Page;
import dev.htmlform.validator.internal.scan.Ranges;
import dev.htmlform.validator.internal.scan.RowTemplate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Gives elements ids that no other element has, in added rows too. */
final class Ids {
    private final Page page;
    private final Map<String, Integer> nextNumber = new HashMap<>();
    private final Set<String> made = new HashSet<>();

    Ids(Page page) {
        this.page = page;
    }

    Id of(Element element, String hint, @Nullable RowTemplate row) {
        boolean inRow = row != null && Ranges.contains(row.element(), element);
        if (element.id().isEmpty()) {
            return new Id(fresh(hint, inRow ? row : null), true);
        }
        return new Id(row != null && inRow ? inRow(element.id(), row) : element.id(), false);
    }

    /** An id of a row template as it stands in a row, with the token still to be replaced. */
    static String inRow(String id, RowTemplate row) {
        return id.contains(row.token()) ? id : id + "-" + row.token();
    }

    String fresh(String hint, @Nullable RowTemplate row) {
        String base = slug(row == null ? hint : hint.replace(row.token(), "")) + (row == null ? "" : "-row");
        String id = base;
        while (page.byId(id) != null || !made.add(id)) {
            id = base + "_" + nextNumber.merge(base, 1, Integer::sum);
        }
        return row == null ? id : id + "-" + row.token();
    }

    private static String slug(String hint) {
        StringBuilder slug = new StringBuilder(hint.length());
        for (int i = 0; i < hint.length(); i++) {
            char c = hint.charAt(i);
            if (c < 0x80 && (Character.isLetterOrDigit(c) || c == '_')) {
                slug.append(c);
            } else if (!slug.isEmpty() && slug.charAt(slug.length() - 1) != '-') {
                slug.append('-');
            }
        }
        return slug.toString();
    }
}
