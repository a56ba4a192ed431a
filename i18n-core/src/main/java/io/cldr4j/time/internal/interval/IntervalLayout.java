package io.cldr4j.time.internal.interval;

import io.cldr4j.time.internal.data.LocalePatterns;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.DateSkeleton;
import io.cldr4j.time.internal.pattern.FieldSize;
import io.cldr4j.time.internal.pattern.PatternField;
import io.cldr4j.time.internal.pattern.PatternLiteral;
import io.cldr4j.time.internal.pattern.PatternToken;
import java.util.List;
import java.util.function.Function;

/** One way of laying out an interval. */
public sealed interface IntervalLayout permits SkeletonLayout, IntervalLayout.Custom, IntervalLayout.Joined {

    /** The pattern for one end alone. */
    DatePattern single(LocalePatterns patterns);

    /** The pieces for two ends, given a difference that {@link #single} shows. */
    List<IntervalPart> pieces(FieldSize difference, LocalePatterns patterns);

    /** This layout with the zone shown by this field, in place of any that it has. */
    IntervalLayout withZone(PatternField zone);

    /** A pattern that the user wrote. One without a repeated field is a pattern for each end. */
    record Custom(DatePattern pattern) implements IntervalLayout {

        /** The first end, and whatever follows the second: "MMM d 'to' d, y" gives "MMM d, y". */
        @Override
        public DatePattern single(LocalePatterns patterns) {
            List<PatternToken> tokens = pattern.tokens();
            int repeat = pattern.firstRepeat();
            if (repeat == tokens.size()) {
                return pattern;
            }
            DatePattern first =
                    pattern.slice(0, tokens.get(repeat - 1) instanceof PatternLiteral ? repeat - 1 : repeat);
            int tail = tokens.size();
            while (!(tokens.get(tail - 1) instanceof PatternField field && hasKind(first, field))) {
                tail--;
            }
            return first.plus(pattern.slice(tail, tokens.size()));
        }

        private static boolean hasKind(DatePattern pattern, PatternField field) {
            return pattern.fields().stream().anyMatch(other -> other.kind() == field.kind());
        }

        @Override
        public List<IntervalPart> pieces(FieldSize difference, LocalePatterns patterns) {
            return pattern.firstRepeat() < pattern.tokens().size()
                    ? IntervalPart.split(pattern)
                    : IntervalPart.join(pattern, pattern, patterns);
        }

        /** A pattern is the exact layout, so it gains nothing. */
        @Override
        public IntervalLayout withZone(PatternField zone) {
            return this;
        }
    }

    /**
     * Two whole dates with their times; within one day the date is written once.
     *
     * @param join gives the pattern that joins a time, {@code {0}}, to its date, {@code {1}}
     */
    record Joined(
            Function<LocalePatterns, String> join,
            Function<LocalePatterns, DatePattern> date,
            Function<LocalePatterns, DatePattern> time)
            implements IntervalLayout {

        @Override
        public DatePattern single(LocalePatterns patterns) {
            return DatePattern.ofCldr(join.apply(patterns)).fill(time.apply(patterns), date.apply(patterns));
        }

        @Override
        public List<IntervalPart> pieces(FieldSize difference, LocalePatterns patterns) {
            DatePattern end = difference.isDate() ? single(patterns) : time.apply(patterns);
            List<IntervalPart> ends = IntervalPart.join(end, end, patterns);
            return difference.isDate() ? ends : IntervalPart.onDay(ends, date.apply(patterns), join.apply(patterns));
        }

        @Override
        public IntervalLayout withZone(PatternField zone) {
            return new Joined(
                    join,
                    date,
                    patterns -> patterns.bestMatch(
                            DateSkeleton.of(time.apply(patterns)).withZone(zone)));
        }
    }
}
