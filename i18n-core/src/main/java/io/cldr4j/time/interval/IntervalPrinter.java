package io.cldr4j.time.interval;

import io.cldr4j.time.data.Conventions;
import io.cldr4j.time.data.Cycle;
import io.cldr4j.time.data.LocalePatterns;
import io.cldr4j.time.data.Names;
import io.cldr4j.time.pattern.DatePattern;
import io.cldr4j.time.pattern.Field;
import io.cldr4j.time.pattern.Level;
import io.cldr4j.time.pattern.Parts;
import io.cldr4j.time.print.Moment;
import io.cldr4j.time.print.Printer;
import io.cldr4j.time.print.TextBuffer;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prints intervals in one layout. The pattern for each size of difference is compiled when it is first needed. */
public final class IntervalPrinter {

    /**
     * @param periods the day period of each hour if the pieces name only one of them, else empty
     */
    private record Range(Printer first, Printer second, boolean laterFirst, List<String> periods) {}

    private final IntervalLayout layout;
    private final Conventions conventions;
    private final Printer single;
    private final Level finest;
    private final boolean showsOffset;
    private final boolean showsYear;

    /** Whether ends that differ can still print the same, as two months of one quarter do. */
    private final boolean coarse;

    private final AtomicReferenceArray<@Nullable Range> ranges = new AtomicReferenceArray<>(Level.values().length);

    public IntervalPrinter(IntervalLayout layout, Conventions conventions) {
        this.layout = layout;
        this.conventions = conventions;
        this.single = Printer.of(layout::single, conventions);
        DatePattern pattern = layout.single(new LocalePatterns(conventions));
        this.finest = pattern.fields().stream()
                .map(field -> field.is("B") ? Level.HOUR : field.level())
                .max(Level::compareTo)
                .orElse(Level.ERA);
        this.showsOffset = pattern.has("zZOXx");
        this.showsYear = Parts.any(pattern.needs(), Parts.YEAR);
        this.coarse = pattern.has("QqwWS") || (pattern.has("B") && !pattern.has("hHKk"));
    }

    /** Compiles the text for a value whose other end is open. */
    public static Printer open(Function<LocalePatterns, DatePattern> value, boolean later, Conventions conventions) {
        return Printer.of(patterns -> Piece.open(value.apply(patterns), later, patterns), conventions);
    }

    public String format(Ends ends) {
        TextBuffer out = new TextBuffer();
        Level difference = ends.difference(conventions.calendar());
        if (showsOffset
                && !difference.isDate()
                && !ends.from().offset().equals(ends.to().offset())) {
            difference = Level.OFFSET;
        }
        if (difference.isFinerThan(finest) || (coarse && printsTheSame(ends, difference))) {
            single.print(ends.from(), out);
        } else {
            Range range = range(difference);
            if (!range.periods.isEmpty() && !periodOf(ends.from(), range).equals(periodOf(ends.to(), range))) {
                range = range(Level.PERIOD);
            }
            range.first.print(range.laterFirst ? ends.to() : ends.from(), out);
            range.second.print(range.laterFirst ? ends.from() : ends.to(), out);
        }
        return conventions.withSpaces(out.toString());
    }

    private boolean printsTheSame(Ends ends, Level difference) {
        // The same quarter or week of two years, or the same time on two days, gains a field to tell them apart.
        boolean hidden = finest.isDate() ? !showsYear && !difference.isFinerThan(Level.YEAR) : difference.isDate();
        return !hidden && single.format(ends.from()).equals(single.format(ends.to()));
    }

    private static String periodOf(Moment moment, Range range) {
        return range.periods.get(moment.time().getHour());
    }

    private Range range(Level difference) {
        Range range = ranges.get(difference.ordinal());
        if (range == null) {
            range = compile(difference);
            ranges.set(difference.ordinal(), range);
        }
        return range;
    }

    private Range compile(Level difference) {
        List<Piece> pieces = layout.pieces(difference, new LocalePatterns(conventions));
        // CLDR's pattern for differing hours suits one day period; ICU would print "1:00 – 7:00 in the evening".
        boolean onePeriod = difference == Level.HOUR
                && pieces.stream().anyMatch(piece -> piece.pattern().has("B"));
        return new Range(
                compile(pieces, 0, difference),
                compile(pieces, 1, difference),
                pieces.get(0).later(),
                onePeriod ? Names.of(new Field('B', 1), Cycle.HOUR, conventions) : List.of());
    }

    private Printer compile(List<Piece> pieces, int index, Level difference) {
        DatePattern pattern = pieces.get(index).pattern();
        return pattern.has("wW")
                ? Printer.of(
                        patterns ->
                                layout.pieces(difference, patterns).get(index).pattern(),
                        conventions)
                : Printer.of(pattern, conventions);
    }
}
