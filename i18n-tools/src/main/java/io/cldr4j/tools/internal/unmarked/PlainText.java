package io.cldr4j.tools.internal.unmarked;

import io.cldr4j.message.internal.html.Html;
import java.util.regex.Pattern;
import org.unbescape.html.HtmlEscape;

/** What a piece of plain text is to a reader, and how a message spells it. */
final class PlainText {

    static final Pattern SPACE = Pattern.compile("[ \\t\\r\\n\\f]++");

    /** What a script in the browser, or another template engine, fills in. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?s)\\{\\{.*?}}|[$#*]\\{.*?}|\\{%.*?%}");

    /** It ends with its ASCII, since in Chinese or Japanese no space follows it. */
    private static final Pattern ADDRESS = Pattern.compile("\\b(https?://|www\\.)[!-~]*+");

    private static final Pattern SYNTAX = Pattern.compile("('*+)([{}][{}']*+)|'++");

    private PlainText() {}

    /** @param text without entities */
    static boolean hasWords(String text) {
        String prose = ADDRESS.matcher(PLACEHOLDER.matcher(text).replaceAll("")).replaceAll("");
        return prose.codePoints().anyMatch(Character::isLetter);
    }

    static boolean hasPlaceholder(String text) {
        return text.contains("{{") || PLACEHOLDER.matcher(text).find();
    }

    /** Whether the HTML has an entity without its semicolon, which not every reader of it takes for one. */
    static boolean hasLooseEntity(String html) {
        return !HtmlEscape.unescapeHtml(html).equals(HtmlEscape.unescapeHtml(Html.escapeLiteral(html)));
    }

    static String collapse(CharSequence text) {
        return SPACE.matcher(text).replaceAll(" ").trim();
    }

    /**
     * The text as ICU prints it unchanged. An apostrophe is doubled only where it could be syntax.
     *
     * @param afterArgument whether an argument stands right before the text
     * @param beforeArgument whether one stands right after it
     */
    static String quote(String text, boolean afterArgument, boolean beforeArgument) {
        return SYNTAX.matcher(text).replaceAll(run -> {
            if (run.group(2) != null) {
                return run.group(1).repeat(2) + "'" + run.group(2).replace("'", "''") + "'";
            }
            boolean touches = (afterArgument && run.start() == 0) || (beforeArgument && run.end() == text.length());
            return run.group().repeat(touches || run.group().length() > 1 ? 2 : 1);
        });
    }
}
