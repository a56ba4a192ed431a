package io.cldr4j.tools.internal.unmarked;

import io.cldr4j.tools.internal.unmarked.markup.Edit;
import io.cldr4j.tools.internal.unmarked.markup.MarkupAttribute;
import io.cldr4j.tools.internal.unmarked.markup.MarkupElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Chooses where a sentence's mark goes: on its element, on a {@code th:block} around it, or into {@code th:text}. */
final class SentenceMarking {

    /** Their attributes do not mind that the body is a message. Others, such as a layout's, may swap the body. */
    private static final Set<String> KNOWN_DIALECTS = Set.of("th", "sec");

    private final ParsedTemplate template;
    private final Sentence sentence;
    private final MarkupElement parent;
    private final String text;

    SentenceMarking(ParsedTemplate template, Sentence sentence) {
        this.template = template;
        this.sentence = sentence;
        this.parent = sentence.parent();
        this.text = template.text().parsed();
    }

    /** The edits, unless an {@link Obstacle} is met. */
    List<Edit> edits() {
        Obstacle.SUBMITTED.refuseIf(parent.name().equals("textarea"));
        Obstacle.OPTION_VALUE.refuseIf(parent.name().equals("option") && !hasValue());
        Obstacle.FIRST_CHILD.refuseIf(parent.value("th:remove").contains("all-but-first"));
        SentenceMessage message = new SentenceMessage(template, sentence);
        MarkWriter writer = template.writer();
        boolean onParent = fillsParent() && parentTakesMark() && !losesSpace();
        if (!onParent && Sentence.isTextOnly(parent)) {
            return List.of(addToParent(" " + asThText(message)));
        }
        List<Edit> edits = new ArrayList<>(message.edits());
        String markers = writer.markers(message.id(), message.arguments());
        if (onParent) {
            edits.add(addToParent(markers));
        } else {
            edits.add(template.text().before(sentence.start(), "<" + writer.blockName() + markers + ">"));
            edits.add(writer.replace(sentence.end(), sentence.end(), "</" + writer.blockName() + ">"));
        }
        return edits;
    }

    private boolean hasValue() {
        return parent.has("value")
                || parent.has("th:value")
                || template.syntax().assigned(parent.value("th:attr"), "value").isPresent();
    }

    private Edit addToParent(String attributes) {
        return template.writer().replace(parent.attributesEnd(), parent.attributesEnd(), attributes);
    }

    private String asThText(SentenceMessage message) {
        Obstacle.TEXT_ONLY.refuseIf(!fillsParent()
                || ElementRoles.prints(parent)
                || ElementRoles.takesFragment(parent)
                || sentence.nodes().stream().anyMatch(MarkupElement.class::isInstance));
        return template.writer().call("th:text", message.plain(), message.arguments());
    }

    private boolean fillsParent() {
        return parent.parent() != null
                && isSpace(parent.bodyStart(), sentence.start())
                && isSpace(sentence.end(), parent.bodyEnd());
    }

    /** A fragment's body can be used without its tag, and the layout dialect builds a title of its own. */
    private boolean parentTakesMark() {
        return !ElementRoles.isFragment(parent)
                && !ElementRoles.prints(parent)
                && !ElementRoles.takesFragment(parent)
                && (!parent.name().contains(":") || parent.name().equals("th:block"))
                && !(parent.name().equals("title") && usesLayouts())
                && parent.attributes().stream()
                        .filter(ElementRoles::isDialects)
                        .allMatch(attribute -> KNOWN_DIALECTS.contains(attribute.prefix()));
    }

    private boolean usesLayouts() {
        return template.document()
                .elements()
                .flatMap(element -> element.attributes().stream())
                .map(MarkupAttribute::prefix)
                .anyMatch("layout"::equals);
    }

    /** A message has no space at its ends, so the one in {@code <b>Name: </b>Bo} must stay outside it. */
    private boolean losesSpace() {
        boolean leading = parent.bodyStart() < sentence.start();
        boolean trailing = sentence.end() < parent.bodyEnd();
        MarkupElement outer = parent.parent();
        if (outer == null || ElementRoles.keepsSpace(parent)) {
            return leading || trailing;
        } else if (ElementRoles.isBlock(parent)) {
            // Without an end tag, it is for the browser to say where the element ends.
            return trailing && parent.lacksEndTag();
        }
        boolean inBlock = ElementRoles.isBlock(outer);
        boolean spaceBefore =
                parent.start() == outer.bodyStart() ? inBlock : isSpace(parent.start() - 1, parent.start());
        boolean spaceAfter = parent.end() == outer.bodyEnd() ? inBlock : isSpace(parent.end(), parent.end() + 1);
        boolean repeats = parent.has("th:each");
        return (leading && (repeats || !spaceBefore)) || (trailing && (repeats || !spaceAfter));
    }

    private boolean isSpace(int start, int end) {
        return start == end || PlainText.SPACE.matcher(text).region(start, end).matches();
    }
}
