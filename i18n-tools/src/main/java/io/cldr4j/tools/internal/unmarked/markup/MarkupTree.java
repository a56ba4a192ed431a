package io.cldr4j.tools.internal.unmarked.markup;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.attoparser.MarkupParser;
import org.attoparser.ParseException;
import org.attoparser.config.ParseConfiguration;

/** Builds a template's tree. The parser reports every character once and in order, so lengths add up to positions. */
public final class MarkupTree {

    /** Far beyond any page, and well within the stack of what walks the tree. */
    private static final int MAX_DEPTH = 500;

    private static final Pattern DIALECT_ELEMENT = Pattern.compile("^(th|i18n|layout)-");
    private static final Pattern DIALECT_ATTRIBUTE = Pattern.compile("^data-(th|i18n|layout|sec)-");
    private static final Pattern INLINED_START = Pattern.compile("\\[[\\[(]");

    private final String text;
    private MarkupElement current = new MarkupElement(null, "", 0, false);
    private int depth;
    private int position;
    private int endTagStart;

    private MarkupTree(String text) {
        this.text = text;
    }

    /**
     * The document.
     *
     * @param selectors those of fragment expressions, for {@link MarkupElement#isSelected}
     * @throws IllegalArgumentException if the template or a selector does not parse
     */
    public static MarkupElement parse(TemplateText template, Collection<String> selectors) {
        MarkupTree tree = new MarkupTree(template.parsed());
        MarkupElement document = tree.current;
        SelectedNodes selected = new SelectedNodes();
        MarkupParser parser = new MarkupParser(asThymeleafParses());
        try {
            if (!selectors.isEmpty()) {
                parser.parse(tree.text, selected.handler(selectors));
            }
            parser.parse(tree.text, new MarkupEvents(tree, selected));
        } catch (ParseException e) {
            String why = String.valueOf((e.getCause() != null ? e.getCause() : e).getMessage());
            throw new IllegalArgumentException(tree.near(template) + why.replaceFirst("^\\(Line = .*?\\) ", ""), e);
        }
        if (tree.position != tree.text.length()) {
            throw new IllegalArgumentException("the parser passes over a part of it");
        }
        document.bodyEnd = tree.position;
        document.end = tree.position;
        return document;
    }

    private String near(TemplateText template) {
        return position < text.length() ? "in line " + template.line(position) + ", " : "";
    }

    private static ParseConfiguration asThymeleafParses() {
        ParseConfiguration configuration = ParseConfiguration.htmlConfiguration();
        configuration.setElementBalancing(ParseConfiguration.ElementBalancing.AUTO_CLOSE);
        configuration.setUniqueAttributesInElementRequired(true);
        return configuration;
    }

    void startTag(int nameLength, boolean selected) {
        if (++depth > MAX_DEPTH) {
            throw new IllegalArgumentException("elements are nested more than " + MAX_DEPTH + " deep");
        }
        MarkupElement element =
                new MarkupElement(current, nameAt(position + 1, nameLength, DIALECT_ELEMENT), position, selected);
        current.children().add(element);
        current = element;
        position += 1 + nameLength;
        element.attributesEnd = position;
    }

    void attribute(int nameLength, int length, String value) {
        String name = nameAt(position, nameLength, DIALECT_ATTRIBUTE);
        current.attributes().add(new MarkupAttribute(name, value, position, position + length));
        position += length;
        current.attributesEnd = position;
    }

    void skip(int length) {
        position += length;
    }

    void startTagEnds(int length, boolean standalone) {
        position += length;
        current.bodyStart = position;
        if (standalone) {
            current.standalone = true;
            endTag(0);
            elementEnds(0);
        }
    }

    /** @param length of the tag up to the end of its name; 0 if the element ends without a tag */
    void endTag(int length) {
        endTagStart = position;
        position += length;
    }

    void elementEnds(int length) {
        position += length;
        current.bodyEnd = endTagStart;
        current.end = position;
        current = Objects.requireNonNull(current.parent());
        depth--;
    }

    void strayTagEnds() {
        current.children().add(new MarkupNode.Stray(endTagStart, ++position));
    }

    void comment(int length) {
        current.children().add(new MarkupNode.Comment(position, position + length));
        position += length;
    }

    void text(int length, boolean selected) {
        int end = position + length;
        Matcher start = INLINED_START.matcher(text);
        while (start.region(position, end).find() && inlines()) {
            boolean escaped = start.group().equals("[[");
            int close = closing(escaped ? "]]" : ")]", start.end(), end);
            if (close < 0) {
                break;
            }
            characters(start.start(), selected);
            String expression = text.substring(start.end(), close);
            current.children().add(new MarkupNode.Inlined(position, close + 2, expression, escaped));
            position = close + 2;
        }
        characters(end, selected);
    }

    private void characters(int end, boolean selected) {
        List<MarkupNode> siblings = current.children();
        int start = position;
        if (start < end) {
            if (!siblings.isEmpty() && siblings.get(siblings.size() - 1) instanceof MarkupNode.Characters before) {
                siblings.remove(siblings.size() - 1);
                start = before.start();
            }
            siblings.add(new MarkupNode.Characters(start, end, selected));
        }
        position = end;
    }

    private boolean inlines() {
        MarkupElement element = current;
        while (element != null && !element.has("th:inline")) {
            element = element.parent();
        }
        return element == null || !element.value("th:inline").equalsIgnoreCase("none");
    }

    /** Where the delimiter first stands outside quotes; -1 if nowhere. */
    private int closing(String delimiter, int from, int to) {
        char quote = 0;
        for (int i = from; i < to - 1; i++) {
            char c = text.charAt(i);
            if (quote != 0) {
                quote = c == quote ? 0 : quote;
            } else if (c == '"' || c == '\'') {
                quote = c;
            } else if (text.startsWith(delimiter, i)) {
                return i;
            }
        }
        return -1;
    }

    private String nameAt(int start, int length, Pattern dialect) {
        return dialect.matcher(text.substring(start, start + length).toLowerCase(Locale.ROOT))
                .replaceFirst("$1:");
    }
}
