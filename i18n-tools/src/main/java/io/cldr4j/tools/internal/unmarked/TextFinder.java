package io.cldr4j.tools.internal.unmarked;

import io.cldr4j.tools.internal.unmarked.markup.MarkupAttribute;
import io.cldr4j.tools.internal.unmarked.markup.MarkupElement;
import io.cldr4j.tools.internal.unmarked.markup.MarkupNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.unbescape.html.HtmlEscape;

/** Walks one template, and keeps track of what reaches a reader. */
final class TextFinder {

    /**
     * What an element hands down.
     *
     * @param shown false in prototype markup
     * @param translated false in code and under {@code translate="no"}
     * @param inMessage whether the text belongs to a sentence further up, marked or not
     */
    private record Scope(boolean shown, boolean translated, boolean inMessage) {}

    private static final Set<String> DECORATED = Set.of("layout:decorate", "layout:decorator");

    private final ParsedTemplate template;
    private final List<UnmarkedText> found = new ArrayList<>();

    private TextFinder(ParsedTemplate template) {
        this.template = template;
    }

    /** The unmarked texts, by line. */
    static List<UnmarkedText> find(ParsedTemplate template) {
        TextFinder finder = new TextFinder(template);
        finder.visit(template.document(), new Scope(true, true, false));
        finder.found.sort(Comparator.comparingInt(text -> text.finding().line()));
        return List.copyOf(finder.found);
    }

    private void visit(MarkupElement element, Scope outer) {
        boolean shown = (outer.shown || ElementRoles.isFragment(element))
                && !template.roles().isDropped(element);
        boolean translated = ElementRoles.isTranslated(element, outer.translated);
        if (shown && translated) {
            found.addAll(new AttributeTexts(template, element).find());
        }
        translated &= !ElementRoles.holdsCode(element);
        if (shown && translated) {
            for (MarkupAttribute attribute : element.attributes()) {
                if (attribute.name().equals("th:text") || attribute.name().equals("th:utext")) {
                    found.addAll(template.literalsIn(attribute.value(), attribute.start(), "text"));
                }
            }
        }
        shown &= !template.roles().hasPrototypeBody(element);
        visitBody(element, new Scope(shown, translated, outer.inMessage || element.has("i18n:t")));
    }

    private void visitBody(MarkupElement element, Scope scope) {
        // A layout takes the head and the fragments of a page, and nothing else.
        boolean decorated = element.hasAny(DECORATED);
        boolean textShown = (scope.shown && !decorated)
                || element.children().stream()
                        .anyMatch(child -> child instanceof MarkupNode.Characters text && text.selected());
        Set<MarkupNode> inSentences = new HashSet<>();
        if (textShown && scope.translated && !scope.inMessage) {
            for (Sentence sentence : Sentence.allIn(template, element)) {
                inSentences.addAll(sentence.nodes());
                found.add(template.unmarked(
                        sentence.start(), "text", sentence.shown(), new SentenceMarking(template, sentence)::edits));
            }
        }
        boolean shown = scope.shown;
        for (MarkupNode child : element.children()) {
            if (child instanceof MarkupElement inner) {
                boolean isShown = shown && (!decorated || inner.name().equals("head"));
                visit(inner, new Scope(isShown, scope.translated, scope.inMessage || inSentences.contains(inner)));
                shown &= !ElementRoles.removal(element).equals("all-but-first");
            } else if (child instanceof MarkupNode.Inlined inlined && textShown && scope.translated) {
                found.addAll(template.literalsIn(HtmlEscape.unescapeHtml(inlined.expression()), child.start(), "text"));
            }
        }
    }
}
