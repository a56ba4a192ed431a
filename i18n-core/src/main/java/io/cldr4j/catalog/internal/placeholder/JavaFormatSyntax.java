package io.cldr4j.catalog.internal.placeholder;

import java.util.Collection;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of {@link java.text.MessageFormat}, where every apostrophe quotes. Translators forget that, which shows
 * where one is never closed, stands within a word, or hides an argument of the source text. In such a text they are plain.
 */
final class JavaFormatSyntax {

    private static final Pattern ELEMENT = Pattern.compile(
            "(?<index>\\d{1,4})(?:,\\s*+(?<type>(?i:number|date|time|choice))\\s*+(?<style>,.*)?)?", Pattern.DOTALL);

    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d{1,4})[,}]");

    private JavaFormatSyntax() {}

    /** Null for a text that MessageFormat would refuse, as it does a named argument. */
    static @Nullable ForeignText parse(String text, Collection<String> expected) {
        return parse(text, expected, true);
    }

    private static @Nullable ForeignText parse(String text, Collection<String> expected, boolean quoting) {
        ForeignText.Builder builder = new ForeignText.Builder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '{') {
                int end = closingBrace(text, i);
                Placeholder placeholder = end < 0 ? null : placeholder(text.substring(i + 1, end));
                if (placeholder == null) {
                    return null;
                }
                builder.add(placeholder);
                i = end;
            } else if (text.startsWith("''", i)) {
                builder.add("'");
                i++;
            } else if (c == '\'' && quoting) {
                int end = closingQuote(text, i, expected);
                if (end < 0) {
                    return parse(text, expected, false);
                }
                builder.add(text.substring(i + 1, end).replace("''", "'"));
                i = end;
            } else {
                builder.add(String.valueOf(c));
            }
        }
        return builder.build();
    }

    /** The index of the apostrophe that ends a quoted part; -1 if the one at {@code open} is a slip. */
    private static int closingQuote(String text, int open, Collection<String> expected) {
        boolean withinWord = open > 0
                && open + 1 < text.length()
                && Character.isLetter(text.charAt(open - 1))
                && Character.isLetter(text.charAt(open + 1));
        int close = withinWord ? -1 : text.indexOf('\'', open + 1);
        while (close >= 0 && text.startsWith("''", close)) {
            close = text.indexOf('\'', close + 2);
        }
        boolean hidesArgument = close >= 0
                && ARGUMENT.matcher(text).region(open, close).results().anyMatch(m -> expected.contains(m.group(1)));
        return hidesArgument ? -1 : close;
    }

    private static int closingBrace(String text, int open) {
        int depth = 0;
        boolean quoted = false;
        for (int i = open; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted ^= c == '\'';
            depth += quoted ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }

    /** ICU has MessageFormat's types and styles, so they stay as they are written. */
    private static @Nullable Placeholder placeholder(String element) {
        Matcher match = ELEMENT.matcher(element);
        if (!match.matches()) {
            return null;
        }
        String format = element.substring(match.end("index"));
        String type = format.replace(" ", "").toLowerCase(Locale.ROOT);
        boolean counts = type.equals(",number") || type.equals(",number,integer");
        return Placeholder.named(Integer.toString(Integer.parseInt(match.group("index"))))
                .as(counts ? Placeholder.Type.INTEGER : Placeholder.Type.ANY, format);
    }
}
