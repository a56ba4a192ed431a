package io.cldr4j.translation.internal.index;

import io.cldr4j.internal.Quote;
import io.cldr4j.translation.internal.source.CatalogWarning;
import io.cldr4j.translation.internal.source.Precedence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Finds two files of one rank that give a message different texts. It is told only of the messages that one locale has
 * in two files, so catalogs that do not overlap cost it nothing.
 */
final class Disagreements {

    private record Overlap(IndexEntry entry, int slot, Translation later) {}

    /** All that one file hides of another, with the first case as the example. */
    private static final class Tally {
        final Overlap first;
        final Translation winner;
        int count;

        Tally(Overlap first, Translation winner) {
            this.first = first;
            this.winner = winner;
        }
    }

    private final List<Overlap> overlaps = new ArrayList<>();

    /** Notes a text that stands behind another file's. */
    void note(IndexEntry entry, int slot, Translation later) {
        overlaps.add(new Overlap(entry, slot, later));
    }

    /** One warning for each pair of files, once all are read, since within a file the last text counts. */
    void report(Consumer<CatalogWarning> warnings) {
        Map<List<String>, Tally> tallies = new LinkedHashMap<>();
        for (Overlap overlap : overlaps) {
            Translation later = overlap.later();
            Translation winner = null;
            Translation each = overlap.entry().in(overlap.slot());
            for (; each != null && !each.equals(later); each = each.next) {
                if (winner == null
                        && !each.text().isEmpty()
                        && Precedence.haveOneRank(each.resource(), later.resource())) {
                    winner = each;
                }
            }
            if (each != null
                    && winner != null
                    && !later.text().isEmpty()
                    && !winner.text().equals(later.text())) {
                List<String> files = List.of(
                        winner.resource().description(), later.resource().description());
                tallies.putIfAbsent(files, new Tally(overlap, winner));
                tallies.get(files).count++;
            }
        }
        tallies.values().forEach(tally -> warnings.accept(warning(tally)));
    }

    private static CatalogWarning warning(Tally tally) {
        Translation hidden = tally.first.later();
        return new CatalogWarning(
                CatalogWarning.Kind.HIDDEN,
                hidden.resource().description(),
                hidden.line(),
                Quote.of(tally.first.entry().id()) + " is " + Quote.of(hidden.text()) + " here, but readers get "
                        + Quote.of(tally.winner.text()) + " from " + tally.winner.place()
                        + (tally.count == 1 ? "" : "; the two files differ in " + tally.count + " messages"),
                "Keep each message in one of the two files");
    }
}
