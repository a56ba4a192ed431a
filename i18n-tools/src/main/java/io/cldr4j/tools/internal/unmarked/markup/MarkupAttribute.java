package io.cldr4j.tools.internal.unmarked.markup;

import org.unbescape.html.HtmlEscape;

/**
 * An attribute of a start tag.
 *
 * @param name in lower case, and as {@code th:text} also where it is written {@code data-th-text}
 * @param written the value with its entities; empty if there is none
 */
public record MarkupAttribute(String name, String written, int start, int end) {

    public String value() {
        return HtmlEscape.unescapeHtml(written);
    }

    /** Such as {@code th}; empty if the name has none. */
    public String prefix() {
        return name.substring(0, Math.max(0, name.indexOf(':')));
    }
}
