package io.cldr4j.time.interval;

import io.cldr4j.time.data.LocalePatterns;
import io.cldr4j.time.pattern.DatePattern;
import io.cldr4j.time.pattern.Field;
import io.cldr4j.time.pattern.Level;
import io.cldr4j.time.pattern.Literal;
import io.cldr4j.time.pattern.Token;
import java.util.List;
import java.util.function.Function;

/** One way of laying out an interval. */
public sealed interface IntervalLayout permits SkeletonLayout, IntervalLayout.Custom, IntervalLayout.Joined {

    /** The pattern for one end alone. */
    DatePattern single(LocalePatterns patterns);

    /** The pieces for two ends, given a difference that {@link #single} shows. */
    List<Piece> pieces(Level difference, LocalePatterns patterns);

    /** A pattern that the user wrote. One without a repeated field is a pattern for each end. */
    record Custom(DatePattern pattern) implements IntervalLayout {

        /** The first end, and whatever follows the second: "MMM d 'to' d, y" gives "MMM d, y". */
        @Override
        public DatePattern single(LocalePatterns patterns) {
            List<Token> tokens = pattern.tokens();
            int repeat = pattern.firstRepeat();
            if (repeat == tokens.size()) {
                return pattern;
            }
            DatePattern first = pattern.slice(0, tokens.get(repeat - 1) instanceof Literal ? repeat - 1 : repeat);
            int tail = tokens.size();
            while (!(tokens.get(tail - 1) instanceof Field field && hasKind(first, field))) {
                tail--;
            }
            return first.plus(pattern.slice(tail, tokens.size()));
        }

        private static boolean hasKind(DatePattern pattern, Field field) {
            return pattern.fields().stream().anyMatch(other -> other.kind() == field.kind());
        }

        @Override
        public List<Piece> pieces(Level difference, LocalePatterns patterns) {
            return pattern.firstRepeat() < pattern.tokens().size()
                    ? Piece.split(pattern)
                    : Piece.join(pattern, pattern, patterns);
        }
    }

    /** Two whole dates with their times; within one day the second is only a time. */
    record Joined(Function<LocalePatterns, DatePattern> whole, Function<LocalePatterns, DatePattern> time)
            implements IntervalLayout {

        @Override
        public DatePattern single(LocalePatterns patterns) {
            return whole.apply(patterns);
        }

        @Override
        public List<Piece> pieces(Level difference, LocalePatterns patterns) {
            return Piece.join(single(patterns), (difference.isDate() ? whole : time).apply(patterns), patterns);
        }
    }
}
