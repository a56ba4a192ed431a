package io.cldr4j.tools.internal.unmarked;

import io.cldr4j.internal.Quote;
import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.report.Rule;
import io.cldr4j.tools.internal.unmarked.markup.Edit;
import java.util.List;
import java.util.function.Supplier;

/**
 * A text that readers see and nobody can translate, or a whole template that cannot be searched for such texts.
 *
 * @param edits those that mark it; none if that is not safe, and then the finding says why
 */
public record UnmarkedText(Finding finding, List<Edit> edits) {

    /**
     * @param kind {@code text}, or the name of the attribute that holds it
     * @param marking gives the edits, or meets an {@link Obstacle}
     */
    static UnmarkedText of(String file, int line, String kind, String text, Supplier<List<Edit>> marking) {
        String problem = "The " + kind + " " + Quote.of(text) + " is not marked";
        String fix = "Run mark, or give its element translate=\"no\"";
        List<Edit> edits = List.of();
        try {
            edits = marking.get();
        } catch (Obstacle.Met met) {
            problem += ", and mark leaves it: " + met.obstacle.reason;
            fix = met.obstacle.fix;
        }
        return new UnmarkedText(new Finding(Rule.UNMARKED, file, line, problem, fix).about(null, text), edits);
    }

    static UnmarkedText wholeFile(String file, String why, String fix) {
        String problem = "The template is not searched for unmarked text, because " + why;
        return new UnmarkedText(new Finding(Rule.UNMARKED, file, 0, problem, fix), List.of());
    }

    public boolean isLeft() {
        return edits.isEmpty();
    }
}
