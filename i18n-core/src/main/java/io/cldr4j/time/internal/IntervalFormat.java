package io.cldr4j.time.internal;

import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.time.IntervalOptions;
import io.cldr4j.time.internal.data.Conventions;
import io.cldr4j.time.internal.data.LocalePatterns;
import io.cldr4j.time.internal.interval.IntervalEnds;
import io.cldr4j.time.internal.interval.IntervalLayout;
import io.cldr4j.time.internal.interval.IntervalPrinter;
import io.cldr4j.time.internal.interval.SkeletonLayout;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.DateSkeleton;
import io.cldr4j.time.internal.pattern.Parts;
import io.cldr4j.time.internal.print.DateTimePrinter;
import io.cldr4j.time.internal.print.Moment;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prints intervals with one set of options in one locale. */
final class IntervalFormat {

    private record OpenPrinters(DateTimePrinter since, DateTimePrinter until, Conventions conventions) {}

    private static final int DATE_AND_TIME = Parts.DATE | Parts.TIME;

    private final OptionSet options;
    private final CalendarLocale locale;
    private final boolean overnight;
    private final ValueKindCache<IntervalPrinter> closed = new ValueKindCache<>(this::compileClosed);
    private final ValueKindCache<OpenPrinters> open = new ValueKindCache<>(this::compileOpen);

    IntervalFormat(OptionSet options, CalendarLocale locale) {
        this.options = options;
        this.locale = locale;
        this.overnight = options.get(TimeOption.OVERNIGHT, false);
    }

    String format(
            @Nullable TemporalAccessor from, @Nullable TemporalAccessor to, @Nullable ZoneId asked, ZoneId current) {
        if (from != null && to != null) {
            IntervalEnds ends = IntervalEnds.of(from, to, asked, current);
            if (ends.isReversed() && !(overnight && ends.areTimesOfDay()) && !wrapsAround(from, to)) {
                throw reversed(ends, from, to);
            }
            return closed.get(ends.from()).format(ends);
        }
        TemporalAccessor end = from != null ? from : to;
        if (end == null) {
            throw new IllegalArgumentException("An interval needs a start or an end, and both are null");
        }
        Moment value = Moment.of(end, asked, current);
        OpenPrinters printers = open.get(value);
        return printers.conventions.finish((from != null ? printers.since : printers.until).format(value));
    }

    /** Weeks and years come round again: Sunday to Thursday, November to March. */
    private static boolean wrapsAround(TemporalAccessor from, TemporalAccessor to) {
        return from instanceof DayOfWeek
                || ((from instanceof Month || from instanceof MonthDay) && Month.from(from) != Month.from(to));
    }

    private static IllegalArgumentException reversed(IntervalEnds ends, TemporalAccessor from, TemporalAccessor to) {
        Moment start = ends.from();
        // Times without dates can be in order as given, and have midnight between them in another zone.
        String order = ends.areTimesOfDay() && start.has(Parts.ZONE)
                ? "in the zone " + start.zone() + ", " + start.time() + " is later than "
                        + ends.to().time()
                : from + " is later than " + to;
        String advice = ends.areTimesOfDay() ? "; if it ends on the next day, give overnight=true" : "";
        return new IllegalArgumentException("The interval's ends are reversed: " + order + advice);
    }

    private IntervalPrinter compileClosed(Moment from) {
        Conventions conventions = locale.conventions(options, from);
        return new IntervalPrinter(layout(from.parts(), conventions), conventions, overnight);
    }

    private OpenPrinters compileOpen(Moment end) {
        Conventions conventions = locale.conventions(options, end);
        int parts = end.parts();
        // Nothing is shared with the other end, so a whole value is written as it would be alone.
        boolean standard = !options.has(TimeOption.INTERVAL_STYLE)
                && !options.has(TimeOption.PATTERN)
                && (end.has(Parts.DATE) || end.has(Parts.TIME));
        Function<LocalePatterns, DatePattern> value = standard
                ? patterns -> new DateTimeLayout(options, parts).pattern(DATE_AND_TIME, patterns)
                : layout(parts, conventions)::single;
        return new OpenPrinters(
                IntervalPrinter.open(value, false, conventions),
                IntervalPrinter.open(value, true, conventions),
                conventions);
    }

    private IntervalLayout layout(int parts, Conventions conventions) {
        DatePattern pattern = options.get(TimeOption.PATTERN);
        if (pattern != null) {
            return new IntervalLayout.Custom(pattern);
        }
        DateTimeLayout single = new DateTimeLayout(options, parts);
        DateSkeleton skeleton = options.get(TimeOption.SKELETON);
        IntervalOptions.Style style = options.get(TimeOption.INTERVAL_STYLE);
        if (skeleton != null) {
            return new SkeletonLayout(skeleton, parts);
        } else if (style != null) {
            return new SkeletonLayout(skeletonOf(style, single.style()), parts);
        } else if (Parts.all(parts, DATE_AND_TIME)) {
            return new IntervalLayout.Joined(single::joinPattern, single::date, single::time);
        }
        return new SkeletonLayout(skeletonFor(single, new LocalePatterns(conventions)), parts);
    }

    /** For ends that are only dates or only times. */
    private DateSkeleton skeletonFor(DateTimeLayout single, LocalePatterns patterns) {
        int parts = single.parts();
        boolean time = Parts.any(parts, Parts.TIME);
        FormatStyle format = single.style();
        String part = options.get(time ? TimeOption.TIME_FORMAT : TimeOption.DATE_FORMAT);
        if (part != null) {
            FormatStyle standard = TimeOption.standard(part);
            if (standard == null) {
                return DateSkeleton.parse(part);
            }
            // The "M月" of a long Japanese date is a month's name, though its field is a number.
            boolean named = standard == FormatStyle.LONG || standard == FormatStyle.FULL;
            return DateSkeleton.of((time ? single.time(patterns) : single.date(patterns))
                    .mapFields(field -> named && field.kind() == 'M' ? field.withWidth(4) : field));
        } else if (time) {
            return skeletonOf(IntervalOptions.Style.TIME, format);
        } else if (Parts.all(parts, Parts.DATE) || !Parts.any(parts, Parts.DATE)) {
            return skeletonOf(IntervalOptions.Style.DATE, format);
        }
        return single.partialSkeleton(format == FormatStyle.SHORT ? 1 : format == FormatStyle.MEDIUM ? 3 : 4);
    }

    private static DateSkeleton skeletonOf(IntervalOptions.Style style, FormatStyle format) {
        List<String> fullToShort = switch (style) {
            case DATE -> List.of("yMMMMEEEEd", "yMMMEd", "yMMMd", "yMd");
            case MONTH_AND_DAY -> List.of("MMMMEEEEd", "MMMEd", "MMMd", "Md");
            case MONTH -> List.of("MMMM", "MMM", "MMM", "M");
            case YEAR_AND_MONTH -> List.of("yMMMM", "yMMMM", "yMMM", "yM");
            case TIME -> List.of("jm", "jm", "jm", "j");
            case ZONE -> List.of("jmvvvv", "jmv", "jmv", "jv");
            case FLEX -> List.of("Bhm", "Bhm", "Bhm", "Bh");
        };
        return DateSkeleton.parse(fullToShort.get(format.ordinal()));
    }
}
