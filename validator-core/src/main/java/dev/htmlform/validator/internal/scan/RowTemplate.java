package dev.htmlform.validator.internal.scan;

import java.util.List;
import org.jsoup.nodes.Element;

/**
 * A {@code <template data-row-index>}.
 *
 * @param token what a row's digits replace
 * @param position its place among the page's controls and row templates
 */
public record RowTemplate(Element element, String token, int maxRows, int position, List<ScannedField> fields) {}
