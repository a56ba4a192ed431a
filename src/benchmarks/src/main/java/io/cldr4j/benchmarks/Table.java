package io.cldr4j.benchmarks;

import java.util.Locale;

/** The results, as two Markdown tables: calls, where more is better, and costs, where less is. */
final class Table {

    private final StringBuilder calls = new StringBuilder();
    private final StringBuilder costs = new StringBuilder();

    /** What a call takes. */
    record Call(double nanos, double bytes) {}

    /** @param target how many times as fast we must be; 0 for none */
    void call(String work, Call ours, String peer, Call theirs, double target) {
        double ratio = theirs.nanos / ours.nanos;
        calls.append(String.format(
                Locale.ROOT,
                "| %s | %,.0f ns, %,.0f B | %s | %,.0f ns, %,.0f B | **%.2f×** | %s |%n",
                work,
                ours.nanos,
                ours.bytes,
                peer,
                theirs.nanos,
                theirs.bytes,
                ratio,
                verdict(target, ratio >= target)));
    }

    /** @param limit how many times as much we may take; 0 for no limit */
    void cost(String work, double ours, String peer, double theirs, String unit, double limit) {
        String amount = unit.equals("MB") ? "%,.1f " + unit : "%,.0f " + unit;
        costs.append(String.format(
                Locale.ROOT,
                "| %s | " + amount + " | %s | " + amount + " | **%.2f×** | %s |%n",
                work,
                ours,
                peer,
                theirs,
                ours / theirs,
                verdict(limit, ours / theirs <= limit)));
    }

    private static String verdict(double target, boolean met) {
        return target == 0
                ? ""
                : String.valueOf(target).replaceFirst("\\.0$", "") + "×, " + (met ? "met" : "**missed**");
    }

    @Override
    public String toString() {
        String rule = "|---|--:|---|--:|--:|---|\n";
        return (calls.isEmpty()
                        ? ""
                        : "| Work | cldr4j | Fastest peer | Peer | Speed | Target |\n" + rule + calls + "\n")
                + (costs.isEmpty() ? "" : "| Work | cldr4j | Peer | Peer's | Cost | Limit |\n" + rule + costs);
    }
}
