package io.cldr4j.tools.internal.unmarked;

import io.cldr4j.tools.internal.unmarked.markup.Edit;
import io.cldr4j.tools.internal.unmarked.markup.MarkupElement;
import io.cldr4j.tools.internal.unmarked.markup.MarkupTree;
import io.cldr4j.tools.internal.unmarked.markup.TemplateText;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** One template, with what it takes to understand and to mark it. */
record ParsedTemplate(
        String file,
        TemplateText text,
        MarkupElement document,
        StandardSyntax syntax,
        ElementRoles roles,
        MarkWriter writer) {

    static ParsedTemplate of(
            String file, String content, Set<String> selectors, StandardSyntax syntax, Set<String> reworded) {
        TemplateText text = TemplateText.of(content);
        return new ParsedTemplate(
                file,
                text,
                MarkupTree.parse(text, selectors),
                syntax,
                new ElementRoles(syntax),
                new MarkWriter(file, text, syntax, reworded));
    }

    UnmarkedText unmarked(int position, String kind, String shown, Supplier<List<Edit>> marking) {
        return UnmarkedText.of(file, text.line(position), kind, PlainText.collapse(shown), marking);
    }

    /** The words that an expression prints from its own literals, if any. */
    List<UnmarkedText> literalsIn(String expression, int position, String kind) {
        String words = String.join("…", syntax.printedLiterals(expression));
        if (!PlainText.hasWords(words.replaceAll("<[^<>]*>|&#?\\w+;", ""))) {
            return List.of();
        }
        return List.of(unmarked(position, kind, words, () -> {
            throw new Obstacle.Met(Obstacle.IN_EXPRESSION);
        }));
    }
}
