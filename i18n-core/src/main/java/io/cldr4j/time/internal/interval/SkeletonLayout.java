package io.cldr4j.time.internal.interval;

import io.cldr4j.time.internal.data.LocalePatterns;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.DateSkeleton;
import io.cldr4j.time.internal.pattern.FieldSize;
import io.cldr4j.time.internal.pattern.Parts;
import io.cldr4j.time.internal.pattern.PatternField;
import java.util.List;

/**
 * An interval by CLDR's interval formats, which write the fields that both ends share only once.
 *
 * @param parts what the ends have, which limits the fields that can be added to tell them apart
 */
public record SkeletonLayout(DateSkeleton skeleton, int parts) implements IntervalLayout {

    @Override
    public DatePattern single(LocalePatterns patterns) {
        return patterns.bestMatch(skeleton);
    }

    @Override
    public List<IntervalPart> pieces(FieldSize difference, LocalePatterns patterns) {
        if (difference.isDate()) {
            DateSkeleton wide = widenedTo(difference);
            return range(wide, wide.time().isEmpty() ? difference : FieldSize.NONE, patterns);
        }
        List<IntervalPart> times = range(skeleton.time(), difference, patterns);
        return skeleton.date().isEmpty()
                ? times
                : IntervalPart.onDay(times, patterns.bestMatch(skeleton.date()), patterns.rangeJoin());
    }

    @Override
    public IntervalLayout withZone(PatternField zone) {
        return new SkeletonLayout(skeleton.withZone(zone), parts);
    }

    private static List<IntervalPart> range(DateSkeleton skeleton, FieldSize difference, LocalePatterns patterns) {
        DatePattern pattern = IntervalMatcher.match(skeleton, difference, patterns);
        if (pattern != null) {
            return IntervalPart.split(pattern);
        }
        DatePattern whole = patterns.bestMatch(skeleton);
        return IntervalPart.join(whole, whole, patterns);
    }

    /** The skeleton with the fields that show the difference: "Dec 30 – Jan 2" needs its years. */
    private DateSkeleton widenedTo(FieldSize difference) {
        boolean weekdayAlone = skeleton.fields().stream().allMatch(field -> field.kind() == 'E');
        if (weekdayAlone) {
            return skeleton;
        }
        FieldSize largest =
                skeleton.date().isEmpty() && difference.isFinerThan(FieldSize.YEAR) ? FieldSize.YEAR : difference;
        DateSkeleton wide = skeleton;
        for (char symbol : "dMyG".toCharArray()) {
            PatternField field = new PatternField(symbol, 1);
            boolean between = skeleton.shows(field.level()) && !largest.isFinerThan(field.level());
            if (between && Parts.all(parts, field.needs()) && !covers(field.level())) {
                wide = wide.plus(field);
            }
        }
        return wide;
    }

    private boolean covers(FieldSize level) {
        // A week of the year needs no month, and a weekday does not say which day it is.
        return (level == FieldSize.MONTH && skeleton.has("wDg"))
                || skeleton.fields().stream().anyMatch(field -> field.level() == level && field.kind() != 'E');
    }
}
