package io.cldr4j.time.internal;

import com.ibm.icu.text.DisplayContext;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.text.RelativeDateTimeFormatter.RelativeDateTimeUnit;
import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.time.Capitalization;
import io.cldr4j.time.RelativeOptions;
import io.cldr4j.time.RelativeOptions.Unit;
import io.cldr4j.time.internal.TimeDistance.Count;
import io.cldr4j.time.internal.data.CalendarSystem;
import io.cldr4j.time.internal.data.Calendars;
import io.cldr4j.time.internal.data.SentenceStart;
import io.cldr4j.time.internal.pattern.Parts;
import io.cldr4j.time.internal.print.Moment;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Prints relative times with one set of options in one locale. ICU's formatter for them is thread-safe. */
final class RelativeFormat {

    /** Where a call measures from. */
    record ReferenceTime(@Nullable TemporalAccessor relativeTo, ZoneId zone, Clock clock) {

        Moment moment() {
            return inZone(relativeTo != null ? relativeTo : clock.instant());
        }

        Moment inZone(TemporalAccessor value) {
            return Moment.of(value, value.isSupported(ChronoField.INSTANT_SECONDS) ? zone : null, zone);
        }
    }

    /** ICU takes the amount as a double, which holds every whole number up to here. */
    private static final long MAX_AMOUNT = 1_000_000_000_000_000L;

    private final RelativeDateTimeFormatter words;
    private final CalendarSystem calendar;
    private final @Nullable Unit unit;
    private final boolean numeric;
    private final boolean firstCapital;
    private final Locale language;

    RelativeFormat(OptionSet options, CalendarLocale locale) {
        RelativeDateTimeFormatter.Style width = switch (options.get(TimeOption.FORMAT, "standard")) {
            case "short" -> RelativeDateTimeFormatter.Style.SHORT;
            case "narrow" -> RelativeDateTimeFormatter.Style.NARROW;
            default -> RelativeDateTimeFormatter.Style.LONG;
        };
        this.words = RelativeDateTimeFormatter.getInstance(
                locale.icuLocale(options), null, width, DisplayContext.CAPITALIZATION_NONE);
        this.calendar = new CalendarSystem(
                locale.icuLocale(options),
                Objects.requireNonNullElse(locale.askedCalendar(options), Calendars.GREGORIAN));
        this.unit = options.get(TimeOption.UNIT);
        this.numeric = options.get(TimeOption.NUMERIC) == RelativeOptions.Numeric.ALWAYS;
        this.firstCapital = options.get(TimeOption.CAPITALIZATION) == Capitalization.SENTENCE;
        this.language = locale.locale();
    }

    String format(long amount, ReferenceTime origin) {
        return unit == null ? format(Duration.ofSeconds(amount), origin) : print(new Count(amount, unit));
    }

    /** A fraction is rounded, and keeps its tense when nothing is left of it. */
    String formatRounded(double amount, ReferenceTime origin) {
        long whole = Math.round(amount);
        return whole == 0 && amount < 0
                ? print(new Count(0, 0, Objects.requireNonNullElse(unit, Unit.SECOND), true))
                : format(whole, origin);
    }

    String format(Duration duration, ReferenceTime origin) {
        Count count = unit == null
                ? TimeDistance.onTheClock(duration)
                : TimeDistance.isClockUnit(unit) ? TimeDistance.onTheClock(duration, unit) : null;
        if (count != null) {
            return print(count);
        }
        Moment start = origin.moment();
        if (!start.has(Parts.DATE)) {
            throw new IllegalArgumentException(start + " has no date, which days and more are counted from");
        }
        try {
            LocalDateTime local = start.date().atTime(start.time());
            Moment end = origin.inZone(start.has(Parts.ZONE) ? start.instant().plus(duration) : local.plus(duration));
            return print(
                    new TimeDistance(start.has(Parts.TIME) ? start : origin.inZone(local), end, origin.zone, calendar));
        } catch (DateTimeException | ArithmeticException e) {
            throw new IllegalArgumentException(
                    "The relative time of " + duration.toSeconds()
                            + " seconds is beyond the last year that a date can have",
                    e);
        }
    }

    String format(TemporalAccessor value, ReferenceTime origin) {
        return print(new TimeDistance(origin.moment(), origin.inZone(value), origin.zone, calendar));
    }

    private String print(TimeDistance span) {
        return print(unit == null ? span.inFittingUnit() : span.in(unit));
    }

    private String print(Count count) {
        if (count.amount() > MAX_AMOUNT || count.amount() < -MAX_AMOUNT) {
            throw new IllegalArgumentException(
                    "The relative amount " + count.amount() + " is out of range; the limit is " + MAX_AMOUNT);
        }
        String text = text(count);
        return firstCapital ? SentenceStart.capitalize(text, language) : text;
    }

    private String text(Count count) {
        RelativeDateTimeUnit icuUnit = RelativeDateTimeUnit.valueOf(count.unit().name());
        // ICU takes the tense from the sign, that of zero included.
        double amount = count.amount() == 0 && count.past() ? -0.0 : (double) count.amount();
        if (numeric) {
            return words.formatNumeric(amount, icuUnit);
        } else if (count.pages() == count.amount()) {
            return words.format(amount, icuUnit);
        }
        // Where the locale has no word for the page, ICU falls back to its number.
        double pages = (double) count.pages();
        String word = words.format(pages, icuUnit);
        return word.equals(words.formatNumeric(pages, icuUnit)) ? words.formatNumeric(amount, icuUnit) : word;
    }
}
