package io.cldr4j.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The results, as two Markdown tables: calls, where more is better, and costs, where less is. */
final class Table {

    private final StringBuilder calls = new StringBuilder();
    private final StringBuilder costs = new StringBuilder();
    private final List<String> misses = new ArrayList<>();

    /** What a call takes. */
    record Call(double nanos, double bytes) {}

    /** Our side and the peer, measured one after the other. */
    record Round(Call ours, Call theirs) {

        double ratio() {
            return theirs.nanos / ours.nanos;
        }
    }

    /** @param target how many times as fast we must be in the median round; 0 for no target */
    void call(String work, String peer, List<Round> rounds, double target) {
        List<Round> sorted =
                rounds.stream().sorted(Comparator.comparingDouble(Round::ratio)).toList();
        Round median = sorted.get(sorted.size() / 2);
        calls.append(String.format(
                Locale.ROOT,
                "| %s | %,.0f ns, %,.0f B | %s | %,.0f ns, %,.0f B | **%.2f×** | %.2f–%.2f |%n",
                work,
                median.ours.nanos,
                median.ours.bytes,
                peer,
                median.theirs.nanos,
                median.theirs.bytes,
                median.ratio(),
                sorted.get(0).ratio(),
                sorted.get(sorted.size() - 1).ratio()));
        if (median.ratio() < target) {
            misses.add(String.format(
                    Locale.ROOT, "Missed: %s is %.2f× as fast, and should be %.2f×", work, median.ratio(), target));
        }
    }

    /** @param limit how many times as much we may take; 0 for no limit */
    void cost(String work, double ours, String peer, double theirs, String unit, double limit) {
        String amount = unit.equals("MB") ? "%,.1f " + unit : "%,.0f " + unit;
        costs.append(String.format(
                Locale.ROOT,
                "| %s | " + amount + " | %s | " + amount + " | **%.2f×** |%n",
                work,
                ours,
                peer,
                theirs,
                ours / theirs));
        if (limit > 0 && ours / theirs > limit) {
            misses.add(String.format(
                    Locale.ROOT, "Missed: %s takes %.2f× as much, and may take %.2f×", work, ours / theirs, limit));
        }
    }

    /** A sentence for each row that falls short of its target. */
    List<String> misses() {
        return misses;
    }

    @Override
    public String toString() {
        String callsHead = "| Work | cldr4j | Fastest peer | Peer | Speed | Spread |\n|---|--:|---|--:|--:|--:|\n";
        String costsHead = "| Work | cldr4j | Peer | Peer's | Cost |\n|---|--:|---|--:|--:|\n";
        return (calls.isEmpty() ? "" : callsHead + calls + "\n") + (costs.isEmpty() ? "" : costsHead + costs);
    }
}
