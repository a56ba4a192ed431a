package io.cldr4j.time.internal.print;

import com.ibm.icu.util.Calendar;
import io.cldr4j.internal.Quote;
import io.cldr4j.time.internal.data.CalendarSystem;
import io.cldr4j.time.internal.data.Calendars;
import io.cldr4j.time.internal.data.ZoneOffsets;
import io.cldr4j.time.internal.pattern.Parts;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Any date or time as the wall clock shows it, for the length of one call. The {@link Parts} that the value lacks hold
 * stand-ins, which are never printed.
 */
public final class Moment {

    private static final int LOCAL = Parts.DATE | Parts.TIME;
    private static final int ZONED = LOCAL | Parts.ZONE;

    /** A Monday that starts a leap year, so that any month, day or weekday can be set on it. */
    private static final LocalDate ANY_DAY = LocalDate.of(2024, 1, 1);

    private final TemporalAccessor source;
    private final int parts;
    private final String calendar;
    private final LocalDate date;
    private final LocalTime time;
    private final ZoneId zone;
    private final ZoneOffset offset;
    private @Nullable Calendar fields;

    private Moment(
            TemporalAccessor source,
            int parts,
            String calendar,
            LocalDate date,
            LocalTime time,
            ZoneId zone,
            ZoneOffset offset) {
        this.source = source;
        this.parts = parts;
        this.calendar = calendar;
        this.date = date;
        this.time = time;
        this.zone = zone;
        this.offset = offset;
    }

    /**
     * @param asked the zone to show any zoned value in
     * @param current the zone for an instant, which has none of its own
     */
    public static Moment of(TemporalAccessor value, @Nullable ZoneId asked, ZoneId current) {
        if (value instanceof LocalDate date) {
            return local(value, Parts.DATE, date, LocalTime.MIDNIGHT);
        } else if (value instanceof LocalDateTime local) {
            return local(value, LOCAL, local.toLocalDate(), local.toLocalTime());
        } else if (value instanceof Instant instant) {
            return at(value, instant, asked != null ? asked : current, Calendars.GREGORIAN);
        } else if (value instanceof ZonedDateTime zoned && asked == null) {
            return new Moment(
                    value,
                    ZONED,
                    Calendars.GREGORIAN,
                    zoned.toLocalDate(),
                    zoned.toLocalTime(),
                    zoned.getZone(),
                    zoned.getOffset());
        }
        return ofAny(Objects.requireNonNull(value, "value"), asked, current);
    }

    private static Moment local(TemporalAccessor source, int parts, LocalDate date, LocalTime time) {
        return new Moment(source, parts, Calendars.GREGORIAN, date, time, ZoneOffset.UTC, ZoneOffset.UTC);
    }

    private static Moment at(TemporalAccessor source, Instant instant, ZoneId zone, String calendar) {
        try {
            ZoneOffset offset = ZoneOffsets.at(instant, zone);
            LocalDateTime local = LocalDateTime.ofEpochSecond(instant.getEpochSecond(), instant.getNano(), offset);
            return new Moment(source, ZONED, calendar, local.toLocalDate(), local.toLocalTime(), zone, offset);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(describe(source) + " is beyond the last year that a date can have", e);
        }
    }

    private static Moment ofAny(TemporalAccessor value, @Nullable ZoneId asked, ZoneId current) {
        Chronology chronology = value.query(TemporalQueries.chronology());
        boolean iso = chronology == null || chronology instanceof IsoChronology;
        String calendar = chronology == null || iso
                ? Calendars.GREGORIAN
                : Objects.requireNonNullElse(chronology.getCalendarType(), chronology.getId());
        ZoneId own = value.query(TemporalQueries.zone());
        if (value.isSupported(ChronoField.INSTANT_SECONDS)) {
            return at(value, Instant.from(value), asked != null ? asked : own != null ? own : current, calendar);
        } else if (value instanceof OffsetTime time && asked != null) {
            return ofAny(time.withOffsetSameInstant(fixedOffset(asked, time)), null, current);
        }
        LocalDate date = value.query(TemporalQueries.localDate());
        LocalTime time = value.query(TemporalQueries.localTime());
        ZoneOffset offset = value.query(TemporalQueries.offset());
        int parts = (date != null ? Parts.DATE : iso ? partialParts(value) : 0)
                | (time != null ? Parts.TIME : 0)
                | (offset != null ? Parts.ZONE : 0);
        ZoneOffset zone = Objects.requireNonNullElse(offset, ZoneOffset.UTC);
        return new Moment(
                value,
                parts,
                calendar,
                date != null ? date : partialDate(value, parts),
                Objects.requireNonNullElse(time, LocalTime.MIDNIGHT),
                zone,
                zone);
    }

    private static ZoneOffset fixedOffset(ZoneId zone, OffsetTime time) {
        if (zone.normalized() instanceof ZoneOffset offset) {
            return offset;
        }
        throw new IllegalArgumentException(describe(time) + " cannot be shown in " + zone
                + ": it has no date, which that zone's offset depends on");
    }

    private static int partialParts(TemporalAccessor value) {
        int parts = (value.isSupported(ChronoField.YEAR) ? Parts.YEAR : 0)
                | (value.isSupported(IsoFields.QUARTER_OF_YEAR) ? Parts.QUARTER : 0)
                | (value.isSupported(ChronoField.MONTH_OF_YEAR) ? Parts.QUARTER | Parts.MONTH : 0)
                | (value.isSupported(ChronoField.DAY_OF_MONTH) ? Parts.DAY : 0);
        return parts == 0 && value.isSupported(ChronoField.DAY_OF_WEEK) ? Parts.WEEKDAY : parts;
    }

    private static LocalDate partialDate(TemporalAccessor value, int parts) {
        LocalDate date = Parts.any(parts, Parts.YEAR) ? ANY_DAY.withYear(value.get(ChronoField.YEAR)) : ANY_DAY;
        if (Parts.any(parts, Parts.MONTH)) {
            date = date.withMonth(value.get(ChronoField.MONTH_OF_YEAR));
        } else if (Parts.any(parts, Parts.QUARTER)) {
            date = date.withMonth(value.get(IsoFields.QUARTER_OF_YEAR) * 3 - 2);
        }
        if (Parts.any(parts, Parts.DAY | Parts.WEEKDAY)) {
            ChronoField day = Parts.any(parts, Parts.DAY) ? ChronoField.DAY_OF_MONTH : ChronoField.DAY_OF_WEEK;
            date = date.withDayOfMonth(value.get(day));
        }
        return date;
    }

    private static String describe(TemporalAccessor value) {
        return "The " + value.getClass().getSimpleName() + " " + Quote.of(value);
    }

    public int parts() {
        return parts;
    }

    public boolean has(int wanted) {
        return Parts.all(parts, wanted);
    }

    /** The value's own calendar, which CLDR may not know. */
    public String calendar() {
        return calendar;
    }

    public LocalDate date() {
        return date;
    }

    public LocalTime time() {
        return time;
    }

    public ZoneId zone() {
        return zone;
    }

    public ZoneOffset offset() {
        return offset;
    }

    /** For a local value, as if it were in UTC. */
    public Instant instant() {
        return date.atTime(time).toInstant(offset);
    }

    /** The value's fields in the one calendar that this call uses, computed once. */
    public Calendar fieldsIn(CalendarSystem system) {
        if (fields == null) {
            fields = system.on(date);
        }
        return fields;
    }

    /** The start of a sentence about the value, for an error. */
    @Override
    public String toString() {
        return describe(source);
    }
}
