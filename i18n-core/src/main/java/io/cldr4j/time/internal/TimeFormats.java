package io.cldr4j.time.internal;

import com.ibm.icu.util.ULocale;
import io.cldr4j.internal.Accessor;
import io.cldr4j.internal.Lazy;
import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.time.CalendarInfo;
import io.cldr4j.time.DateTimeOptions;
import io.cldr4j.time.Difference;
import io.cldr4j.time.IntervalOptions;
import io.cldr4j.time.RelativeOptions;
import io.cldr4j.time.internal.FormatCache.Zoned;
import io.cldr4j.time.internal.data.CalendarSystem;
import io.cldr4j.time.internal.data.Calendars;
import io.cldr4j.time.internal.data.Conventions;
import io.cldr4j.time.internal.data.LocalePatterns;
import io.cldr4j.time.internal.interval.IntervalEnds;
import io.cldr4j.time.internal.interval.RangeBounds;
import io.cldr4j.time.internal.print.Moment;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Prints and parses the dates and times of one locale. It is thread-safe, and loads nothing until a call needs it. */
public final class TimeFormats {

    public static final Accessor<Conventions, CalendarInfo> NEW_CALENDAR_INFO = new Accessor<>(CalendarInfo.class);

    private final CalendarLocale locale;
    private final SharedTimeFormats shared;
    private final FormatCache<DateTimeFormat>.InLocale dates;
    private final FormatCache<DateTimeFormat>.InLocale times;
    private final FormatCache<DateTimeFormat>.InLocale dateTimes;
    private final FormatCache<IntervalFormat>.InLocale intervals;
    private final Lazy<CalendarSystem> readersCalendar;

    public TimeFormats(Locale requested, TimeSettings settings) {
        this.locale = new CalendarLocale(requested, settings.calendar());
        this.shared = settings.shared();
        this.dates = shared.dates.in(requested);
        this.times = shared.times.in(requested);
        this.dateTimes = shared.dateTimes.in(requested);
        this.intervals = shared.intervals.in(requested);
        this.readersCalendar = new Lazy<>(() -> new CalendarSystem(
                locale.icuLocale(OptionSet.EMPTY),
                Objects.requireNonNullElse(locale.askedCalendar(OptionSet.EMPTY), Calendars.GREGORIAN)));
    }

    public String date(TemporalAccessor value, DateTimeOptions options, ZoneId zone) {
        return format(dates.get(options), value, zone);
    }

    public String time(TemporalAccessor value, DateTimeOptions options, ZoneId zone) {
        return format(times.get(options), value, zone);
    }

    public String dateTime(TemporalAccessor value, DateTimeOptions options, ZoneId zone) {
        return format(dateTimes.get(options), value, zone);
    }

    private static String format(Zoned<DateTimeFormat> format, TemporalAccessor value, ZoneId zone) {
        return format.format().format(Moment.of(value, format.zone(), zone));
    }

    public String relative(TemporalAccessor value, RelativeOptions options, ZoneId zone, Clock clock) {
        return relative(value, options, () -> zone, clock);
    }

    public String relative(TemporalAccessor value, RelativeOptions options, Supplier<ZoneId> zone, Clock clock) {
        return shared.relative(options).format(value, reader(zone, clock));
    }

    public String relative(long amount, RelativeOptions options, Supplier<ZoneId> zone, Clock clock) {
        return shared.relative(options).format(amount, reader(zone, clock));
    }

    public String relativeRounded(double amount, RelativeOptions options, ZoneId zone, Clock clock) {
        return shared.relative(options).formatRounded(amount, reader(() -> zone, clock));
    }

    public String relative(Duration duration, RelativeOptions options, ZoneId zone, Clock clock) {
        return shared.relative(options).format(duration, reader(() -> zone, clock));
    }

    private RelativeFormat.Reader reader(Supplier<ZoneId> zone, Clock clock) {
        return new RelativeFormat.Reader(locale.locale(), readersCalendar.get(), zone, clock);
    }

    public String interval(
            @Nullable TemporalAccessor from, @Nullable TemporalAccessor to, IntervalOptions options, ZoneId zone) {
        Zoned<IntervalFormat> format = intervals.get(options);
        return format.format().format(from, to, format.zone(), zone);
    }

    public String intervalOf(Object range, IntervalOptions options, ZoneId zone) {
        RangeBounds bounds = RangeBounds.of(range, TimeValues::of);
        return interval(bounds.from(), bounds.to(), options, zone);
    }

    /** By the calendar and in the zone of the first value. */
    public static Difference greatestDifference(TemporalAccessor from, TemporalAccessor to, ZoneId zone) {
        IntervalEnds ends = IntervalEnds.of(from, to, null, zone);
        String calendar = Objects.requireNonNullElse(Calendars.find(ends.from().calendar()), Calendars.GREGORIAN);
        return switch (ends.difference(new CalendarSystem(ULocale.ROOT, calendar))) {
            case ERA, YEAR -> Difference.YEAR;
            case MONTH -> Difference.MONTH;
            case DAY -> Difference.DAY;
            case OFFSET, PERIOD, HOUR -> Difference.HOUR;
            // When the clocks go back, two hours have one number.
            case MINUTE -> ends.differInOffset() ? Difference.HOUR : Difference.MINUTE;
            case SECOND, FRACTION, NONE -> ends.differInOffset() ? Difference.HOUR : Difference.NONE;
        };
    }

    public LocalDate parseDate(String text, DateTimeOptions options, ZoneId zone, Clock clock) {
        Zoned<DateTimeFormat> format = dates.get(options);
        return format.format().parser().parse(text, format.zoneOr(zone), clock).date();
    }

    /** A zone in the text is read and left aside, since a time without a date cannot be shifted. */
    public LocalTime parseTime(String text, DateTimeOptions options, ZoneId zone, Clock clock) {
        Zoned<DateTimeFormat> format = times.get(options);
        return format.format().parser().parse(text, format.zoneOr(zone), clock).time();
    }

    /** A text that names a zone is shifted to the option's zone, or else to the given one. */
    public LocalDateTime parseDateTime(String text, DateTimeOptions options, ZoneId zone, Clock clock) {
        Zoned<DateTimeFormat> format = dateTimes.get(options);
        return format.format().parser().parse(text, format.zoneOr(zone), clock).localIn(format.zoneOr(zone));
    }

    /** In the zone that the text names, else the option's, else the given one: reads back a printed instant. */
    public ZonedDateTime parseZonedDateTime(String text, DateTimeOptions options, ZoneId zone, Clock clock) {
        Zoned<DateTimeFormat> format = dateTimes.get(options);
        return format.format().parser().parseZoned(text, format.zoneOr(zone), clock);
    }

    /** For a null id, the calendar that the locale's dates are shown in. */
    public CalendarInfo calendar(@Nullable String id) {
        return NEW_CALENDAR_INFO.apply(
                locale.conventions(id == null ? OptionSet.EMPTY : OptionSet.EMPTY.with(TimeOption.CALENDAR, id)));
    }

    /** Every calendar, those of the locale's region first. */
    public List<String> calendars() {
        return Calendars.inOrderFor(locale.icuLocale(OptionSet.EMPTY));
    }

    /** The skeletons for which each of the locales has a pattern of its own, sorted. */
    public static List<String> commonFormats(Collection<Locale> locales, String calendar) {
        OptionSet options = OptionSet.EMPTY.with(TimeOption.CALENDAR, calendar);
        List<String> common = null;
        for (Locale each : locales) {
            Collection<String> skeletons = new LocalePatterns(new CalendarLocale(each, null).conventions(options))
                    .availableFormats()
                    .keySet();
            common = common == null ? new ArrayList<>(skeletons) : common;
            common.retainAll(skeletons);
        }
        return common == null ? List.of() : List.copyOf(common);
    }
}
