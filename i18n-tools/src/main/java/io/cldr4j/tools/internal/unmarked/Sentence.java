package io.cldr4j.tools.internal.unmarked;

import io.cldr4j.tools.internal.unmarked.markup.MarkupElement;
import io.cldr4j.tools.internal.unmarked.markup.MarkupNode;
import io.cldr4j.tools.internal.unmarked.markup.MarkupNode.Characters;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unbescape.html.HtmlEscape;

/**
 * Running text that must be translated as one: neighbouring children of an element, with words of their own between
 * the inline tags. Links that only stand side by side are no sentence; each holds one.
 *
 * @param nodes without the space, the icons and the comments at the two ends
 * @param shown the words, for a report
 */
record Sentence(MarkupElement parent, List<MarkupNode> nodes, String shown) {

    /** A browser shows a tag in these as it is written, or drops it. */
    private static final Set<String> TEXT_ONLY = Set.of("title", "option", "textarea");

    /** Spacing is layout, and a byte order mark no text at all. */
    private static final Pattern PADDING = Pattern.compile("(?:[ \\t\\r\\n\\f\\u00A0\\uFEFF]|&nbsp;|&#160;)++");

    private static final Pattern GOING_ON = Pattern.compile("[\\s,]*+\\p{Ll}");

    static List<Sentence> allIn(ParsedTemplate template, MarkupElement parent) {
        List<Sentence> sentences = new ArrayList<>();
        List<MarkupNode> children = parent.children();
        int from = 0;
        for (int i = 0; i <= children.size(); i++) {
            if (i == children.size() || (!isTextOnly(parent) && separates(template, children, from, i))) {
                List<MarkupNode> run = children.subList(from, i);
                if (PlainText.hasWords(ownText(template, run))) {
                    List<MarkupNode> nodes = trim(template, run, isTextOnly(parent) ? PlainText.SPACE : PADDING);
                    sentences.add(new Sentence(parent, nodes, shown(template, nodes)));
                }
                from = i + 1;
            }
        }
        return sentences;
    }

    static boolean isTextOnly(MarkupElement element) {
        return TEXT_ONLY.contains(element.name());
    }

    int start() {
        return nodes.get(0).start();
    }

    int end() {
        return nodes.get(nodes.size() - 1).end();
    }

    /** A block or an empty line ends the sentence that starts at {@code from}, and so does a widget before a capital. */
    private static boolean separates(ParsedTemplate template, List<MarkupNode> siblings, int from, int index) {
        if (!(siblings.get(index) instanceof MarkupElement element)) {
            return false;
        }
        int next = index + 1;
        if (next < siblings.size() && template.text().of(siblings.get(next)).isBlank()) {
            next++;
        }
        if (ElementRoles.isInline(element)) {
            return isBreak(element) && next < siblings.size() && isBreak(siblings.get(next));
        }
        boolean goesOn = next < siblings.size()
                && siblings.get(next) instanceof Characters after
                && GOING_ON.matcher(template.text().of(after)).lookingAt();
        return !goesOn
                || !ElementRoles.isWidget(element)
                || !PlainText.hasWords(ownText(template, siblings.subList(from, index)));
    }

    private static boolean isBreak(MarkupNode node) {
        return node instanceof MarkupElement element && element.name().equals("br");
    }

    private static String ownText(ParsedTemplate template, List<MarkupNode> run) {
        StringBuilder text = new StringBuilder();
        for (MarkupNode node : run) {
            text.append(
                    node instanceof Characters
                            ? HtmlEscape.unescapeHtml(template.text().of(node))
                            : " ");
        }
        return text.toString();
    }

    private static List<MarkupNode> trim(ParsedTemplate template, List<MarkupNode> run, Pattern padding) {
        List<MarkupNode> nodes = new ArrayList<>(run);
        while (isDecoration(template, nodes.get(0), padding)) {
            nodes.remove(0);
        }
        while (isDecoration(template, nodes.get(nodes.size() - 1), padding)) {
            nodes.remove(nodes.size() - 1);
        }
        Matcher space = padding.matcher(template.text().parsed());
        if (nodes.get(0) instanceof Characters first
                && space.region(first.start(), first.end()).lookingAt()) {
            nodes.set(0, new Characters(space.end(), first.end(), first.selected()));
        }
        if (nodes.get(nodes.size() - 1) instanceof Characters last) {
            for (space.region(last.start(), last.end()); space.find(); ) {
                if (space.end() == last.end()) {
                    nodes.set(nodes.size() - 1, new Characters(last.start(), space.start(), last.selected()));
                }
            }
        }
        return List.copyOf(nodes);
    }

    /** Whether the node adds no words to a sentence that it stands beside. */
    private static boolean isDecoration(ParsedTemplate template, MarkupNode node, Pattern padding) {
        if (node instanceof MarkupElement element) {
            if (template.roles().isDropped(element) || ElementRoles.takesFragment(element)) {
                return true;
            }
            return ElementRoles.isIcon(element)
                    || (!ElementRoles.prints(element)
                            && element.children().stream().allMatch(child -> isDecoration(template, child, padding)));
        }
        return node instanceof Characters
                ? padding.matcher(template.text().of(node)).matches()
                : !(node instanceof MarkupNode.Inlined);
    }

    private static String shown(ParsedTemplate template, List<MarkupNode> nodes) {
        StringBuilder text = new StringBuilder();
        for (MarkupNode node : nodes) {
            if (node instanceof Characters) {
                text.append(HtmlEscape.unescapeHtml(template.text().of(node)));
            } else if (node instanceof MarkupElement element && !ElementRoles.prints(element)) {
                text.append(isBreak(element) ? " " : shown(template, element.children()));
            } else if (node instanceof MarkupElement || node instanceof MarkupNode.Inlined) {
                text.append('…');
            }
        }
        return text.toString();
    }
}
