package io.cldr4j.checks.marking;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unbescape.html.HtmlEscape;

/**
 * A page without what a reader cannot tell apart.
 *
 * @param markup every tag, attribute and character, but no white space
 * @param words the text with its spaces, so that words which run together are noticed
 * @param preformatted the text of each {@code pre} and {@code textarea}, exactly
 */
record RenderedPage(String markup, String words, String preformatted) {

    private static final String ATTRIBUTES = "(?:[^>\"']|\"[^\"]*\"|'[^']*')*+>";
    private static final Pattern TAG = Pattern.compile("(?s)<!--.*?-->|</?[a-zA-Z]" + ATTRIBUTES);
    private static final Pattern VALUE = Pattern.compile("\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|([^\\s>]+))");
    private static final Pattern BLOCK =
            Pattern.compile("(?i)</?(p|div|h\\d|li|ul|td|tr|button|option|title|br|pre|section|body)\\b" + ATTRIBUTES);
    private static final Pattern KEPT = Pattern.compile("(?s)<(pre|textarea)\\b.*?</\\1>");

    static RenderedPage of(String html) {
        String markup =
                TAG.matcher(html).replaceAll(tag -> Matcher.quoteReplacement("⟦" + unquoted(tag.group()) + "⟧"));
        StringBuilder kept = new StringBuilder();
        KEPT.matcher(html).results().forEach(each -> kept.append(textOf(each.group())));
        return new RenderedPage(
                HtmlEscape.unescapeHtml(markup).replaceAll("\\s+", ""),
                textOf(BLOCK.matcher(html).replaceAll(" "))
                        .replaceAll("\\s+", " ")
                        .strip(),
                kept.toString());
    }

    private static String unquoted(String tag) {
        return VALUE.matcher(tag).replaceAll("=«$1$2$3»");
    }

    private static String textOf(String html) {
        return HtmlEscape.unescapeHtml(TAG.matcher(html).replaceAll(""));
    }
}
