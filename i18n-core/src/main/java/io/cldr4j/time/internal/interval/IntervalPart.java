package io.cldr4j.time.internal.interval;

import io.cldr4j.time.internal.data.LocalePatterns;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.PatternLiteral;
import java.util.ArrayList;
import java.util.List;

/** A stretch of an interval's text, printed from the earlier end or from the later one. */
public record IntervalPart(DatePattern pattern, boolean later) {

    /** An interval pattern, whose second end starts at the first repeated field. */
    static List<IntervalPart> split(DatePattern pattern) {
        int repeat = pattern.firstRepeat();
        return List.of(
                new IntervalPart(pattern.slice(0, repeat), false),
                new IntervalPart(pattern.slice(repeat, pattern.tokens().size()), true));
    }

    /** Two whole values in the locale's fallback pattern. */
    static List<IntervalPart> join(DatePattern earlier, DatePattern later, LocalePatterns patterns) {
        String fallback = patterns.intervalFallback();
        int second = Math.max(fallback.indexOf("{0}"), fallback.indexOf("{1}"));
        boolean inOrder = fallback.startsWith("{1}", second);
        return List.of(
                new IntervalPart(fill(fallback.substring(0, second), earlier, later), !inOrder),
                new IntervalPart(fill(fallback.substring(second), earlier, later), inOrder));
    }

    /**
     * Two times with their day before or after both, never between them. The day is that of the earlier end.
     *
     * @param join the pattern that joins the times, {@code {0}}, to the day, {@code {1}}
     */
    static List<IntervalPart> onDay(List<IntervalPart> times, DatePattern day, String join) {
        int at = join.indexOf("{0}");
        DatePattern before = DatePattern.ofCldr(join.substring(0, at)).fill(day, day);
        DatePattern after =
                DatePattern.ofCldr(join.substring(at + "{0}".length())).fill(day, day);
        List<IntervalPart> all = new ArrayList<>();
        all.add(new IntervalPart(before, false));
        all.addAll(times);
        all.add(new IntervalPart(after, false));
        return joinNeighbours(all);
    }

    /** Makes one part of neighbours that are printed from the same end, and leaves out empty ones. */
    private static List<IntervalPart> joinNeighbours(List<IntervalPart> parts) {
        List<IntervalPart> joined = new ArrayList<>();
        for (IntervalPart part : parts) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).later == part.later) {
                joined.set(last, new IntervalPart(joined.get(last).pattern.plus(part.pattern), part.later));
            } else if (!part.pattern.tokens().isEmpty()) {
                joined.add(part);
            }
        }
        return joined;
    }

    /** One value in the locale's fallback pattern, with nothing where the other end would be. */
    static DatePattern open(DatePattern value, boolean later, LocalePatterns patterns) {
        String missing = later ? "\\h*\\{0}\\h*" : "\\h*\\{1}\\h*";
        String text = patterns.intervalFallback().replaceFirst(missing, " ").strip();
        return fill(text, value, value);
    }

    private static DatePattern fill(String text, DatePattern zero, DatePattern one) {
        return DatePattern.of(new PatternLiteral(text)).fill(zero, one);
    }
}
