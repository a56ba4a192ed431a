package io.cldr4j.message;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What keeps text from becoming markup. */
final class Html {

    static final Set<String> VOID_ELEMENTS = Set.of(
            "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr");

    private static final Set<String> URL_ATTRIBUTES =
            Set.of("href", "src", "action", "formaction", "data", "xlink:href");

    private static final Pattern BARE_AMPERSAND =
            Pattern.compile("&(?!([A-Za-z][A-Za-z0-9]{0,31}|#[0-9]{1,7}|#[xX][0-9A-Fa-f]{1,6});)");

    private static final Pattern IGNORED_IN_URL = Pattern.compile("[\\x00-\\x20]");

    private static final Pattern SCRIPT_URL = Pattern.compile("(?i)javascript:|vbscript:|data:(?!image/(?!svg))");

    private Html() {}

    /** A value as text that is safe between tags and in a quoted attribute. */
    static String escape(CharSequence value) {
        return escape(new StringBuilder(), value).toString();
    }

    static StringBuilder escape(StringBuilder html, CharSequence value) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            switch (c) {
                case '&' -> html.append("&amp;");
                case '<' -> html.append("&lt;");
                case '>' -> html.append("&gt;");
                case '"' -> html.append("&quot;");
                case '\'' -> html.append("&#39;");
                default -> html.append(c);
            }
        }
        return html;
    }

    /** A message's own text, which may have entities in it. */
    static String escapeLiteral(String text) {
        return BARE_AMPERSAND
                .matcher(text)
                .replaceAll("&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    /** Whether a browser reads the attribute's value as script, style or markup, where escaping protects nothing. */
    static boolean holdsCode(String attribute) {
        String name = attribute.toLowerCase(Locale.ROOT);
        return name.startsWith("on") || name.equals("style") || name.equals("srcdoc");
    }

    /** Whether a browser reads the content of the element, named in lower case, as script or style. */
    static boolean isCodeElement(String element) {
        return element.equals("script") || element.equals("style");
    }

    /** The attribute's value, unless it is a link that would run script. */
    static String defuse(String attribute, String value) {
        boolean runs = URL_ATTRIBUTES.contains(attribute.toLowerCase(Locale.ROOT))
                && SCRIPT_URL
                        .matcher(IGNORED_IN_URL.matcher(value).replaceAll(""))
                        .lookingAt();
        return runs ? "about:invalid" : value;
    }
}
