package io.cldr4j.time.internal;

import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.time.RelativeOptions.Unit;
import io.cldr4j.time.internal.TimeDistance.Count;
import io.cldr4j.time.internal.data.CalendarSystem;
import io.cldr4j.time.internal.pattern.Parts;
import io.cldr4j.time.internal.print.Moment;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Prints relative times with one set of options, in any locale. */
final class RelativeFormat {

    /** Whom a call is for. Most calls do without the zone, which takes some looking for. */
    record Reader(Locale locale, CalendarSystem calendar, Supplier<ZoneId> zone, Clock clock) {}

    private final RelativeWords words;
    private final @Nullable Unit unit;
    private final @Nullable TemporalAccessor relativeTo;
    private final @Nullable ZoneId askedZone;

    RelativeFormat(OptionSet options) {
        this.words = new RelativeWords(options);
        this.unit = options.get(TimeOption.UNIT);
        this.relativeTo = options.get(TimeOption.RELATIVE_TO);
        this.askedZone = options.get(TimeOption.ZONE);
    }

    String format(long amount, Reader reader) {
        return unit == null
                ? format(Duration.ofSeconds(amount), reader)
                : words.print(new Count(amount, unit), reader.locale);
    }

    /** A fraction is rounded, and keeps its tense when nothing is left of it. */
    String formatRounded(double amount, Reader reader) {
        long whole = Math.round(amount);
        return whole == 0 && amount < 0
                ? words.print(new Count(0, 0, Objects.requireNonNullElse(unit, Unit.SECOND), true), reader.locale)
                : format(whole, reader);
    }

    String format(Duration duration, Reader reader) {
        Count count = onTheClock(duration);
        if (count != null) {
            return words.print(count, reader.locale);
        }
        ZoneId zone = zone(reader);
        Moment start = inZone(origin(reader), zone);
        if (!start.has(Parts.DATE)) {
            throw new IllegalArgumentException(start + " has no date, which days and more are counted from");
        }
        try {
            LocalDateTime local = start.date().atTime(start.time());
            Moment end = inZone(start.has(Parts.ZONE) ? start.instant().plus(duration) : local.plus(duration), zone);
            return print(start.has(Parts.TIME) ? start : inZone(local, zone), end, zone, reader);
        } catch (DateTimeException | ArithmeticException e) {
            throw new IllegalArgumentException(
                    "The relative time of " + duration.toSeconds()
                            + " seconds is beyond the last year that a date can have",
                    e);
        }
    }

    String format(TemporalAccessor value, Reader reader) {
        TemporalAccessor origin = origin(reader);
        if (origin instanceof Instant from && value instanceof Instant to) {
            Count count = onTheClock(TimeDistance.between(from, to));
            if (count != null) {
                return words.print(count, reader.locale);
            }
        }
        ZoneId zone = zone(reader);
        return print(inZone(origin, zone), inZone(value, zone), zone, reader);
    }

    /** Null where it takes a calendar to count. */
    private @Nullable Count onTheClock(Duration elapsed) {
        return unit == null
                ? TimeDistance.onTheClock(elapsed)
                : TimeDistance.isClockUnit(unit) ? TimeDistance.onTheClock(elapsed, unit) : null;
    }

    private String print(Moment origin, Moment value, ZoneId zone, Reader reader) {
        TimeDistance span = new TimeDistance(origin, value, zone, reader.calendar);
        return words.print(unit == null ? span.inFittingUnit() : span.in(unit), reader.locale);
    }

    private TemporalAccessor origin(Reader reader) {
        return relativeTo != null ? relativeTo : reader.clock.instant();
    }

    private ZoneId zone(Reader reader) {
        return askedZone != null ? askedZone : reader.zone.get();
    }

    private static Moment inZone(TemporalAccessor value, ZoneId zone) {
        return Moment.of(value, value.isSupported(ChronoField.INSTANT_SECONDS) ? zone : null, zone);
    }
}
