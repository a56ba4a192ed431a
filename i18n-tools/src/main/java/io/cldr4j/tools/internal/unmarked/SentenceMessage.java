package io.cldr4j.tools.internal.unmarked;

import io.cldr4j.message.internal.html.Html;
import io.cldr4j.tools.internal.unmarked.StandardSyntax.Variable;
import io.cldr4j.tools.internal.unmarked.markup.Edit;
import io.cldr4j.tools.internal.unmarked.markup.MarkupAttribute;
import io.cldr4j.tools.internal.unmarked.markup.MarkupElement;
import io.cldr4j.tools.internal.unmarked.markup.MarkupNode;
import io.cldr4j.tools.internal.unmarked.markup.MarkupNode.Characters;
import io.cldr4j.tools.internal.unmarked.markup.MarkupNode.Inlined;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unbescape.html.HtmlEscape;

/** A sentence as a message: its values become arguments, and what ICU would read as syntax is quoted. */
final class SentenceMessage {

    /** What is left of an inlined expression that does not end, and the elements of text mode. */
    private static final Pattern INLINING = Pattern.compile("\\[[\\[(]|\\[#(?!\\d+])|\\[/\\w*]");

    /** What a message would take for a tag, and the start of an entity whose number a value gives. */
    private static final Pattern LIKE_MARKUP = Pattern.compile("</?\\w|&#x?\\z");

    private static final Pattern COLLAPSED = Pattern.compile("[\\t\\r\\n\\f]|  ");

    private final ParsedTemplate template;
    private final MarkWriter writer;
    private final MessageArguments arguments;
    private final List<Edit> edits = new ArrayList<>();
    private final StringBuilder html = new StringBuilder();
    private final StringBuilder plain = new StringBuilder();

    /** Reads the sentence, unless an {@link Obstacle} is met. */
    SentenceMessage(ParsedTemplate template, Sentence sentence) {
        this.template = template;
        this.writer = template.writer();
        this.arguments = new MessageArguments(isOnSelection(template, sentence));
        read(sentence.parent(), sentence.nodes(), true);
    }

    /** Those that make the sentence fit to be the body of {@code i18n:t}. */
    List<Edit> edits() {
        return edits;
    }

    /** The message of that body, but for the numbers that tell its tags apart. */
    String id() {
        return PlainText.collapse(html);
    }

    /** The message without entities, for {@code #i18n.t}. */
    String plain() {
        return PlainText.collapse(plain);
    }

    MessageArguments arguments() {
        return arguments;
    }

    /** An inlined expression decides, because an element can keep its {@code th:text} instead. */
    private static boolean isOnSelection(ParsedTemplate template, Sentence sentence) {
        List<MarkupNode> all = sentence.nodes().stream()
                .flatMap(node -> node instanceof MarkupElement element ? element.nodes() : Stream.of(node))
                .toList();
        return Stream.concat(all.stream().filter(Inlined.class::isInstance), all.stream())
                .flatMap(node -> valueOf(template, node).stream())
                .findFirst()
                .map(Variable::onSelection)
                .orElse(false);
    }

    private static Optional<Variable> valueOf(ParsedTemplate template, MarkupNode node) {
        if (node instanceof Inlined inlined) {
            return template.syntax().variable(HtmlEscape.unescapeHtml(inlined.expression()));
        }
        return node instanceof MarkupElement element && element.has("th:text")
                ? template.syntax().variable(element.value("th:text"))
                : Optional.empty();
    }

    /** @param movable whether an expression here means the same at the start of the sentence */
    private void read(MarkupElement parent, List<MarkupNode> nodes, boolean movable) {
        for (int i = 0; i < nodes.size(); i++) {
            MarkupNode node = nodes.get(i);
            if (node instanceof Characters text) {
                boolean afterArgument = i > 0 && isBareValue(nodes.get(i - 1));
                characters(parent, text, afterArgument, i + 1 < nodes.size() && isBareValue(nodes.get(i + 1)));
            } else if (node instanceof Inlined inlined) {
                Obstacle.UNESCAPED.refuseIf(!inlined.escaped());
                bareValue(node, movable);
            } else if (node instanceof MarkupElement element) {
                element(element, movable);
            } else {
                throw new Obstacle.Met(node instanceof MarkupNode.Stray ? Obstacle.BAD_NESTING : Obstacle.COMMENT);
            }
        }
    }

    private static boolean isBareValue(MarkupNode node) {
        return node instanceof Inlined
                || (node instanceof MarkupElement element && element.name().equals("th:block"));
    }

    private void characters(MarkupElement parent, Characters node, boolean afterArgument, boolean beforeArgument) {
        String written = template.text().of(node);
        Obstacle.SELECTED_TEXT.refuseIf(node.selected());
        Obstacle.TEMPLATE_SYNTAX.refuseIf(
                PlainText.hasPlaceholder(written) || INLINING.matcher(written).find());
        Obstacle.LOOSE_MARKUP.refuseIf(PlainText.hasLooseEntity(written)
                || LIKE_MARKUP.matcher(written).find());
        Obstacle.PREFORMATTED.refuseIf(
                ElementRoles.keepsSpace(parent) && COLLAPSED.matcher(written).find());
        String quoted = PlainText.quote(written, afterArgument, beforeArgument);
        if (!quoted.equals(written)) {
            edits.add(writer.replace(node.start(), node.end(), quoted));
        }
        html.append(quoted);
        plain.append(PlainText.quote(HtmlEscape.unescapeHtml(written), afterArgument, beforeArgument));
    }

    /** A value without an element of its own, for which the placeholder stands in whole. */
    private void bareValue(MarkupNode node, boolean movable) {
        Obstacle.LOCAL_VALUE.refuseIf(!movable);
        Variable value = valueOf(template, node)
                .filter(arguments::accepts)
                .orElseThrow(() -> new Obstacle.Met(Obstacle.COMPLEX_VALUE));
        edits.add(writer.replace(node.start(), node.end(), placeholder(value)));
    }

    private void element(MarkupElement element, boolean movable) {
        Obstacle.FRAGMENT.refuseIf(
                element.elements().anyMatch(each -> ElementRoles.isFragment(each) || ElementRoles.takesFragment(each)));
        Obstacle.INNER_MESSAGE.refuseIf(element.has("i18n:t"));
        Obstacle.BAD_NESTING.refuseIf(element.lacksEndTag());
        if (element.name().equals("th:block")) {
            Obstacle.BLOCK.refuseIf(element.attributes().size() != 1 || !element.has("th:text"));
            bareValue(element, movable);
            return;
        }
        // A controller can ask for an element by its id, and would get it without the arguments.
        boolean inside = movable && !ElementRoles.controlsBody(element) && !element.has("id");
        MarkupAttribute text = element.attribute("th:text");
        Optional<Variable> value = valueOf(template, element).filter(arguments::accepts);
        html.append('<').append(element.name()).append('>');
        if (inside && text != null && value.isPresent() && !element.has("th:utext") && canHoldText(element)) {
            moveValue(element, text, placeholder(value.get()));
        } else {
            read(element, element.children(), inside && !ElementRoles.prints(element));
        }
        html.append("</").append(element.name()).append('>');
    }

    private static boolean canHoldText(MarkupElement element) {
        return !Html.VOID_ELEMENTS.contains(element.name());
    }

    /** Turns {@code <b th:text="…">Bo</b>} into {@code <b>{name}</b>}. */
    private void moveValue(MarkupElement element, MarkupAttribute text, String placeholder) {
        String source = template.text().parsed();
        int start = text.start();
        while (Character.isWhitespace(source.charAt(start - 1))) {
            start--;
        }
        // The next attribute may follow the closing quote with no space of its own.
        boolean isGlued = text.end() < element.attributesEnd() && !Character.isWhitespace(source.charAt(text.end()));
        edits.add(writer.replace(start, text.end(), isGlued ? " " : ""));
        if (element.isStandalone()) {
            String name = source.substring(
                    element.start() + 1, element.start() + 1 + element.name().length());
            edits.add(writer.replace(element.attributesEnd(), element.end(), ">" + placeholder + "</" + name + ">"));
        } else {
            edits.add(writer.replace(element.bodyStart(), element.bodyEnd(), placeholder));
        }
    }

    private String placeholder(Variable value) {
        String placeholder = arguments.add(value);
        html.append(placeholder);
        plain.append(placeholder);
        return placeholder;
    }
}
