package io.cldr4j.time.internal.interval;

import io.cldr4j.internal.Lazy;
import io.cldr4j.time.internal.data.Conventions;
import io.cldr4j.time.internal.data.Cycle;
import io.cldr4j.time.internal.data.FieldNames;
import io.cldr4j.time.internal.data.LocalePatterns;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.DateSkeleton;
import io.cldr4j.time.internal.pattern.FieldSize;
import io.cldr4j.time.internal.pattern.Parts;
import io.cldr4j.time.internal.pattern.PatternField;
import io.cldr4j.time.internal.print.DateTimePrinter;
import io.cldr4j.time.internal.print.Moment;
import io.cldr4j.time.internal.print.TextBuffer;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints intervals in one layout. The pattern for each size of difference is compiled when it is first needed. */
public final class IntervalPrinter {

    /** @param later whether it prints the later end */
    private record PartPrinter(DateTimePrinter printer, boolean later) {}

    /** @param periods the day period of each hour if the parts name only one of them, else empty */
    private record RangePrinter(List<PartPrinter> parts, List<String> periods) {}

    /** The same layout with a zone field, and that field alone. */
    private record ZonedPrinter(IntervalPrinter interval, DateTimePrinter zone) {}

    private final IntervalLayout layout;
    private final Conventions conventions;
    private final DateTimePrinter single;
    private final FieldSize finest;
    private final boolean showsOffset;
    private final boolean showsYear;
    private final boolean showsHour;
    private final boolean overnight;
    private final Lazy<ZonedPrinter> withZoneName;
    private final Lazy<ZonedPrinter> withOffset;

    /** Whether ends that differ can still print the same, as two months of one quarter do. */
    private final boolean coarse;

    private final AtomicReferenceArray<@Nullable RangePrinter> ranges =
            new AtomicReferenceArray<>(FieldSize.values().length);

    /** @param overnight whether ends that {@linkplain IntervalEnds#passMidnight pass midnight} count as one day's */
    public IntervalPrinter(IntervalLayout layout, Conventions conventions, boolean overnight) {
        this.overnight = overnight;
        this.layout = layout;
        this.conventions = conventions;
        this.single = DateTimePrinter.of(layout::single, conventions);
        DatePattern pattern = layout.single(new LocalePatterns(conventions));
        this.finest = pattern.fields().stream()
                .map(field -> field.is("B") ? FieldSize.HOUR : field.level())
                .max(FieldSize::compareTo)
                .orElse(FieldSize.ERA);
        this.showsOffset = pattern.has("zZOXx");
        this.showsYear = Parts.any(pattern.needs(), Parts.YEAR);
        this.showsHour = pattern.has("hHKk");
        this.coarse = pattern.has("QqwWS") || (pattern.has("B") && !showsHour);
        PatternField zone = DateSkeleton.of(pattern).find("zvZOXx");
        this.withZoneName = new Lazy<>(
                () -> zoned(zone == null ? new PatternField('z', 1) : zone.is("v") ? zone.withSymbol('z') : zone));
        this.withOffset = new Lazy<>(() -> zoned(new PatternField('O', 1)));
    }

    private ZonedPrinter zoned(PatternField zone) {
        return new ZonedPrinter(
                new IntervalPrinter(layout.withZone(zone), conventions, overnight),
                DateTimePrinter.of(DatePattern.of(zone), conventions));
    }

    /** Compiles the text for a value whose other end is open. */
    public static DateTimePrinter open(
            Function<LocalePatterns, DatePattern> value, boolean later, Conventions conventions) {
        return DateTimePrinter.of(patterns -> IntervalPart.open(value.apply(patterns), later, patterns), conventions);
    }

    public String format(IntervalEnds ends) {
        if (!showsHour || !ends.haveRepeatedTime()) {
            return print(ends, showsOffset);
        }
        // Only the zone says which 2:30 is meant. Its name stays the same when a country moves its standard time.
        ZonedPrinter named = withZoneName.get();
        boolean oneName = named.zone.format(ends.from()).equals(named.zone.format(ends.to()));
        return (oneName ? withOffset.get() : named).interval.print(ends, true);
    }

    private String print(IntervalEnds ends, boolean offsetCounts) {
        // The pattern for two day periods names both, so 10:00 to 9:00 does not become "10:00 – 9:00 AM".
        FieldSize difference = overnight && showsHour && ends.passMidnight()
                ? FieldSize.PERIOD
                : ends.difference(conventions.calendar());
        if (offsetCounts && !difference.isDate() && ends.differInOffset()) {
            difference = FieldSize.OFFSET;
        }
        TextBuffer out = new TextBuffer();
        if (difference.isFinerThan(finest) || (coarse && printsTheSame(ends, difference))) {
            single.print(ends.from(), out);
        } else {
            RangePrinter range = range(difference);
            if (!range.periods.isEmpty() && !periodOf(ends.from(), range).equals(periodOf(ends.to(), range))) {
                range = range(FieldSize.PERIOD);
            }
            for (int i = 0; i < range.parts.size(); i++) {
                PartPrinter part = range.parts.get(i);
                part.printer.print(part.later ? ends.to() : ends.from(), out);
            }
        }
        return conventions.finish(out.toString());
    }

    private boolean printsTheSame(IntervalEnds ends, FieldSize difference) {
        // The same quarter or week of two years, or the same time on two days, gains a field to tell them apart.
        boolean hidden = finest.isDate() ? !showsYear && !difference.isFinerThan(FieldSize.YEAR) : difference.isDate();
        return !hidden && single.format(ends.from()).equals(single.format(ends.to()));
    }

    private static String periodOf(Moment moment, RangePrinter range) {
        return range.periods.get(moment.time().getHour());
    }

    private RangePrinter range(FieldSize difference) {
        RangePrinter range = ranges.get(difference.ordinal());
        if (range == null) {
            range = compile(difference);
            ranges.set(difference.ordinal(), range);
        }
        return range;
    }

    private RangePrinter compile(FieldSize difference) {
        List<IntervalPart> pieces = layout.pieces(difference, new LocalePatterns(conventions));
        // CLDR's pattern for differing hours suits one day period; ICU would print "1:00 – 7:00 in the evening".
        boolean onePeriod = difference == FieldSize.HOUR
                && pieces.stream().anyMatch(piece -> piece.pattern().has("B"));
        return new RangePrinter(
                IntStream.range(0, pieces.size())
                        .mapToObj(i -> new PartPrinter(
                                compile(pieces, i, difference), pieces.get(i).later()))
                        .toList(),
                onePeriod ? FieldNames.of(new PatternField('B', 1), Cycle.HOUR, conventions) : List.of());
    }

    private DateTimePrinter compile(List<IntervalPart> pieces, int index, FieldSize difference) {
        DatePattern pattern = pieces.get(index).pattern();
        return pattern.has("wW")
                ? DateTimePrinter.of(
                        patterns ->
                                layout.pieces(difference, patterns).get(index).pattern(),
                        conventions)
                : DateTimePrinter.of(pattern, conventions);
    }
}
