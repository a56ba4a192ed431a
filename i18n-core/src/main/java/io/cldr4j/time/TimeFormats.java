package io.cldr4j.time;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import io.cldr4j.internal.Internal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Prints and parses the dates and times of one locale.
 *
 * @hidden
 */
@Internal
@SuppressWarnings({"DoNotCallSuggester", "InvalidBlockTag"})
public final class TimeFormats {

    private final ULocale locale;
    private final TimeSettings settings;

    public TimeFormats(Locale locale, TimeSettings settings) {
        this.locale = ULocale.forLocale(locale);
        this.settings = settings;
    }

    public String date(TemporalAccessor value, DateTimeOptions options, ZoneId zone) {
        return print(value, options, zone, true, false);
    }

    public String time(TemporalAccessor value, DateTimeOptions options, ZoneId zone) {
        return print(value, options, zone, false, true);
    }

    public String dateTime(TemporalAccessor value, DateTimeOptions options, ZoneId zone) {
        boolean instant = value instanceof Instant;
        boolean date = instant || value.isSupported(ChronoField.EPOCH_DAY);
        return print(value, options, zone, date, instant || value.isSupported(ChronoField.NANO_OF_DAY));
    }

    private String print(TemporalAccessor value, DateTimeOptions options, ZoneId zone, boolean date, boolean time) {
        int index = Option.STANDARD_FORMATS.indexOf(options.values.get(Option.FORMAT, "medium"));
        int style = index < 0 ? DateFormat.MEDIUM : DateFormat.SHORT - index;
        String pattern = options.values.get(Option.PATTERN);
        String skeleton = options.values.get(Option.SKELETON);
        DateFormat format = pattern != null
                ? new SimpleDateFormat(pattern, locale)
                : skeleton != null
                        ? DateFormat.getInstanceForSkeleton(skeleton, locale)
                        : DateFormat.getDateTimeInstance(date ? style : -1, time ? style : -1, locale);
        format.setTimeZone(TimeZone.getTimeZone("UTC"));
        return format.format(Date.from(local(value, zone).toInstant(ZoneOffset.UTC)));
    }

    private static LocalDateTime local(TemporalAccessor value, ZoneId zone) {
        if (value instanceof Instant instant) {
            return LocalDateTime.ofInstant(instant, zone);
        }
        return LocalDateTime.of(
                value.isSupported(ChronoField.EPOCH_DAY) ? LocalDate.from(value) : LocalDate.EPOCH,
                value.isSupported(ChronoField.NANO_OF_DAY) ? LocalTime.from(value) : LocalTime.MIDNIGHT);
    }

    public String relative(TemporalAccessor value, RelativeOptions options, ZoneId zone, Clock clock) {
        return relative(Duration.between(local(clock.instant(), zone), local(value, zone)), options, zone, clock);
    }

    public String relative(long amount, RelativeOptions options, ZoneId zone, Clock clock) {
        String unit =
                options.values.get(Option.UNIT, RelativeOptions.Unit.SECOND).name();
        return RelativeDateTimeFormatter.getInstance(locale)
                .format((double) amount, RelativeDateTimeFormatter.RelativeDateTimeUnit.valueOf(unit));
    }

    public String relative(Duration duration, RelativeOptions options, ZoneId zone, Clock clock) {
        return relative(duration.toSeconds(), options, zone, clock);
    }

    public String interval(
            @Nullable TemporalAccessor from, @Nullable TemporalAccessor to, IntervalOptions options, ZoneId zone) {
        return (from == null ? "" : dateTime(from, DateTimeOptions.defaults(), zone)) + " – "
                + (to == null ? "" : dateTime(to, DateTimeOptions.defaults(), zone));
    }

    public String intervalOf(Object range, IntervalOptions options, ZoneId zone) {
        throw new UnsupportedOperationException();
    }

    public static Difference greatestDifference(TemporalAccessor from, TemporalAccessor to, ZoneId zone) {
        throw new UnsupportedOperationException();
    }

    public LocalDate parseDate(String text, DateTimeOptions options, ZoneId zone, Clock clock) {
        throw new UnsupportedOperationException();
    }

    public LocalTime parseTime(String text, DateTimeOptions options, ZoneId zone, Clock clock) {
        throw new UnsupportedOperationException();
    }

    public LocalDateTime parseDateTime(String text, DateTimeOptions options, ZoneId zone, Clock clock) {
        throw new UnsupportedOperationException();
    }

    public CalendarInfo calendar(@Nullable String id) {
        return new CalendarInfo(id != null ? id : settings.calendar() != null ? settings.calendar() : "gregorian");
    }

    public List<String> calendars() {
        return List.of(Calendar.getKeywordValuesForLocale("calendar", locale, false));
    }

    public static List<String> commonFormats(Collection<Locale> locales, String calendar) {
        throw new UnsupportedOperationException();
    }
}
