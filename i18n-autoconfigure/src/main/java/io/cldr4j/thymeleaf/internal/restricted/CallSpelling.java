package io.cldr4j.thymeleaf.internal.restricted;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Respells the calls on {@code #i18n} in a piece of a template, without changing what they mean.
 *
 * <ul>
 *   <li>{@code t} becomes {@code translate}, also at the end of a chain such as {@code #i18n.context('menu').t(…)}.
 *   <li>A quoted argument is cut in two where Thymeleaf 3.1.5 would take its words for code: {@code 'A new account'}
 *       becomes {@code 'A new'+' account'}.
 * </ul>
 */
final class CallSpelling {

    private static final String OBJECT = "#i18n";
    private static final Pattern PREPROCESSED = Pattern.compile("__(.*?)__", Pattern.DOTALL);
    private static final Pattern INLINED = Pattern.compile("\\[\\[.*?]]|\\[\\(.*?\\)]", Pattern.DOTALL);
    private static final Pattern QUOTE_ENTITY = Pattern.compile("&(?:(quot|#34|#x22)|apos|#39|#x27);");
    private static final Pattern CALL = Pattern.compile("\\s*\\??\\.\\s*(\\w+)\\s*\\(");

    /** Each match ends where a cut stops the text from looking like {@code new X}, {@code T(}, a bean or a parameter. */
    private static final Pattern LOOKS_LIKE_CODE =
            Pattern.compile("(?i)(?<![a-z0-9_])(?:new(?=[\\s.])|t(?=\\s*\\()|@(?=\\w)|par(?=am(?![a-z0-9_])))");

    private record Insertion(int position, String text) {}

    private final List<Insertion> insertions = new ArrayList<>();

    /** The source, with everything that would mislead the scan blanked out, so that positions stay the same. */
    private final StringBuilder view;

    private CallSpelling(String source) {
        this.view = new StringBuilder(source);
    }

    static boolean mayApplyTo(String source) {
        return source.contains(OBJECT);
    }

    /** Respells the inlined expressions of a text. */
    static String inText(String text) {
        return mayApplyTo(text)
                ? INLINED.matcher(text).replaceAll(inlined -> Matcher.quoteReplacement(inAttribute(inlined.group())))
                : text;
    }

    /** Respells an attribute's value, in which quoted text outside {@code ${…}} is left alone. */
    static String inAttribute(String source) {
        CallSpelling spelling = new CallSpelling(source);
        spelling.scan(source);
        return spelling.appliedTo(source);
    }

    /** Respells an expression that Thymeleaf has already unescaped, preprocessed and taken out of its braces. */
    static String inSpel(String source) {
        CallSpelling spelling = new CallSpelling(source);
        spelling.scanSpel(0, source.length());
        return spelling.appliedTo(source);
    }

    private String appliedTo(String source) {
        if (insertions.isEmpty()) {
            return source;
        }
        StringBuilder result = new StringBuilder(source);
        insertions.sort((a, b) -> Integer.compare(b.position, a.position));
        insertions.forEach(insertion -> result.insert(insertion.position, insertion.text));
        return result.toString();
    }

    private void scan(String source) {
        for (Matcher entity = QUOTE_ENTITY.matcher(source); entity.find(); ) {
            blank(entity.start(), entity.end());
            view.setCharAt(entity.start(), entity.group(1) != null ? '"' : '\'');
        }
        // Thymeleaf evaluates __…__ first and on its own, whatever quotes stand around it.
        for (Matcher part = PREPROCESSED.matcher(source); part.find(); ) {
            scanStandardExpression(part.start(1), part.end(1));
            blank(part.start(), part.end());
        }
        scanStandardExpression(0, view.length());
    }

    private void blank(int start, int end) {
        for (int i = start; i < end; i++) {
            view.setCharAt(i, '_');
        }
    }

    private void scanStandardExpression(int start, int end) {
        boolean inLiteral = false;
        boolean inSubstitution = false;
        for (int i = start; i < end; i++) {
            char c = view.charAt(i);
            if (inLiteral) {
                inLiteral = c != '\'';
                i += c == '\\' ? 1 : 0;
            } else if ((c == '$' || c == '*') && i + 1 < end && view.charAt(i + 1) == '{') {
                int close = closing(i + 1, end, '{', '}');
                scanSpel(i + 2, close);
                i = close;
            } else if (c == '|') {
                inSubstitution = !inSubstitution;
            } else if (c == '\'') {
                inLiteral = !inSubstitution;
            }
        }
    }

    private void scanSpel(int start, int end) {
        for (int i = start; i < end; i++) {
            if (isQuote(view.charAt(i))) {
                i = endOfString(i, end);
            } else if (view.charAt(i) == '#' && i + OBJECT.length() < end && standsAt(i, OBJECT)) {
                scanChain(i + OBJECT.length(), end);
            }
        }
    }

    private void scanChain(int start, int end) {
        Matcher call = CALL.matcher(view);
        int position = start;
        while (position < end && call.region(position, end).lookingAt()) {
            int close = closing(call.end() - 1, end, '(', ')');
            if (call.group(1).equals("t")) {
                insertions.add(new Insertion(call.end(1), "ranslate"));
            }
            cutFirstArgument(call.end(), close);
            position = close + 1;
        }
    }

    /** Only a literal that is the whole argument is cut, because {@code +} would bind to an operator beside it. */
    private void cutFirstArgument(int start, int close) {
        int open = skipSpace(start, close);
        if (open == close || view.charAt(open) != '\'') {
            return;
        }
        int last = endOfString(open, close);
        int next = skipSpace(last + 1, close);
        if (last < close && (next == close || view.charAt(next) == ',')) {
            for (Matcher word = LOOKS_LIKE_CODE.matcher(view).region(open + 1, last); word.find(); ) {
                insertions.add(new Insertion(word.end(), "'+'"));
            }
        }
    }

    /** The position of the bracket that closes the one at {@code open}, or {@code end}. */
    private int closing(int open, int end, char opener, char closer) {
        int depth = 0;
        for (int i = open; i < end; i++) {
            char c = view.charAt(i);
            if (isQuote(c)) {
                i = endOfString(i, end);
            } else if (c == opener) {
                depth++;
            } else if (c == closer && --depth == 0) {
                return i;
            }
        }
        return end;
    }

    /** The position of the quote that ends the SpEL string at {@code open}, or {@code end}. */
    private int endOfString(int open, int end) {
        char quote = view.charAt(open);
        for (int i = open + 1; i < end; i++) {
            if (view.charAt(i) == quote) {
                if (i + 1 == end || view.charAt(i + 1) != quote) {
                    return i;
                }
                i++;
            }
        }
        return end;
    }

    private int skipSpace(int start, int end) {
        int i = start;
        while (i < end && Character.isWhitespace(view.charAt(i))) {
            i++;
        }
        return i;
    }

    private boolean standsAt(int position, String word) {
        return view.substring(position, position + word.length()).equals(word);
    }

    private static boolean isQuote(char c) {
        return c == '\'' || c == '"';
    }
}
