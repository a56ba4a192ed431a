package io.cldr4j.message.internal.rich;

import io.cldr4j.internal.Quote;
import io.cldr4j.message.internal.argument.ArgumentException;
import io.cldr4j.message.internal.html.Html;
import io.cldr4j.message.internal.html.RichPart;
import io.cldr4j.message.internal.tree.Node;
import io.cldr4j.message.internal.tree.Rendering;
import io.cldr4j.message.internal.tree.Sequence;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One printing of a message as HTML. Every tag that is printed is the source's own, so a translation chooses only
 * where tags stand. They are matched up as they are printed, which lets a tag span the branches of a plural.
 */
public final class RichRendering {

    private final RichMessage source;
    private final Rendering rendering;

    /** The source's tags for this call; null where the source itself is printed. */
    private @Nullable TagTable sourceTags;

    /** The script, style or other raw-text element that is open, in which escaping does not work. */
    private @Nullable String openCode;

    private final List<RichPart> parts = new ArrayList<>();
    private final List<Node> printed = new ArrayList<>();
    private final StringBuilder text = new StringBuilder(64);
    private final Deque<String> open = new ArrayDeque<>(2);
    private final Map<String, Integer> opened = new HashMap<>();
    private boolean wellNested = true;

    public RichRendering(RichMessage source, Rendering rendering) {
        this.source = source;
        this.rendering = rendering;
    }

    @SuppressWarnings("ReferenceEquality")
    public List<RichPart> render(RichMessage message) {
        sourceTags = message == source ? null : source.tagsFor(rendering);
        append(message.nodes());
        endText();
        if (message != source && !(wellNested && open.isEmpty())) {
            throw ArgumentException.markup(RichMessage.BADLY_NESTED);
        }
        ConditionalContent conditional = message == source ? null : ConditionalContent.of(source, rendering);
        if (conditional != null) {
            conditional.check(printed);
        }
        return parts;
    }

    private void append(Sequence nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            if (node instanceof Node.Text literal) {
                text.append(literal.text());
            } else if (node instanceof Node.Branching branching) {
                append(rendering.choose(branching));
            } else if (node instanceof Node.Tag tag) {
                appendTag(tag);
            } else if (node instanceof Node.Argument argument) {
                appendValue(argument);
            }
        }
    }

    private void appendValue(Node.Argument node) {
        refuseArgumentInCode();
        printed.add(node);
        String value = rendering.print(node);
        if (opposes(value, rendering.language().isRightToLeft())) {
            Html.escape(text.append("<bdi>"), value).append("</bdi>");
        } else {
            Html.escape(text, value);
        }
    }

    private void refuseArgumentInCode() {
        if (openCode != null) {
            throw ArgumentException.markup("has an argument in <" + openCode + ">, where it would be read as "
                    + (Html.isCodeElement(openCode) ? "code" : "raw text"));
        }
    }

    private static boolean opposes(String value, boolean rightToLeft) {
        for (int i = 0; i < value.length(); i++) {
            if (opposes(value.codePointAt(i), rightToLeft)) {
                return true;
            }
        }
        return false;
    }

    private static boolean opposes(int c, boolean rightToLeft) {
        return switch (Character.getDirectionality(c)) {
            case Character.DIRECTIONALITY_LEFT_TO_RIGHT -> rightToLeft && Character.isLetter(c);
            case Character.DIRECTIONALITY_RIGHT_TO_LEFT, Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC ->
                !rightToLeft && Character.isLetter(c);
            // An override that is left open would turn the rest of the sentence round.
            case Character.DIRECTIONALITY_LEFT_TO_RIGHT_EMBEDDING,
                    Character.DIRECTIONALITY_LEFT_TO_RIGHT_OVERRIDE,
                    Character.DIRECTIONALITY_LEFT_TO_RIGHT_ISOLATE,
                    Character.DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING,
                    Character.DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE,
                    Character.DIRECTIONALITY_RIGHT_TO_LEFT_ISOLATE,
                    Character.DIRECTIONALITY_FIRST_STRONG_ISOLATE -> true;
            default -> false;
        };
    }

    private void appendTag(Node.Tag used) {
        Node.Tag tag = sourceTags == null ? used : original(used, sourceTags);
        HtmlElement given = HtmlElement.given(tag, rendering.arguments());
        String element = given == null ? tag.name() : given.name();
        // In a script, what looks like a tag is code too.
        if (tag.markup().size() > 1 || (given != null && tag.kind() != RichPart.Kind.CLOSE)) {
            refuseArgumentInCode();
        }
        // A browser ignores the slash of <script/>; an HtmlTag prints its end tag.
        boolean opens = tag.kind() == RichPart.Kind.OPEN || (tag.kind() == RichPart.Kind.EMPTY && given == null);
        if (openCode == null && opens && Html.isRawText(element)) {
            openCode = element;
        } else if (tag.kind() == RichPart.Kind.CLOSE && element.equals(openCode)) {
            openCode = null;
        }
        printed.add(tag);
        if (tag.kind() != RichPart.Kind.CLOSE) {
            opened.merge(tag.name(), 1, Integer::sum);
        }
        if (source.pairs(tag.name()) && tag.kind() == RichPart.Kind.OPEN) {
            open.push(tag.name());
        } else if (source.pairs(tag.name()) && tag.kind() == RichPart.Kind.CLOSE) {
            wellNested &= tag.name().equals(open.poll());
        }
        endText();
        parts.add(new RichPart(tag.kind(), tag.name(), given == null ? html(tag) : given.html(tag.kind())));
    }

    private Node.Tag original(Node.Tag used, TagTable preferred) {
        int earlier = opened.getOrDefault(used.name(), 0);
        Node.Tag tag = preferred.original(used, earlier);
        if (tag == null) {
            tag = source.allTags().original(used, earlier);
        }
        if (tag == null) {
            throw ArgumentException.markup(RichMessage.foreign(used));
        }
        if (Html.isCodeElement(tag.name())) {
            throw ArgumentException.markup(RichMessage.untranslatable(tag));
        }
        return tag;
    }

    private String html(Node.Tag tag) {
        String argument = "<" + tag.name() + ">";
        if (rendering.arguments().has(argument)) {
            throw ArgumentException.markup("needs an HtmlTag as the argument " + Quote.of(argument));
        }
        return Character.isDigit(tag.name().charAt(0)) ? "" : TagMarkup.print(tag, rendering);
    }

    private void endText() {
        if (!text.isEmpty()) {
            parts.add(RichPart.text(text.toString()));
            text.setLength(0);
        }
    }
}
