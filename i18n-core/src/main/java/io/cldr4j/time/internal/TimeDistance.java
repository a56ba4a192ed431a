package io.cldr4j.time.internal;

import com.ibm.icu.util.Calendar;
import io.cldr4j.internal.option.OptionValue;
import io.cldr4j.time.RelativeOptions.Unit;
import io.cldr4j.time.internal.data.CalendarSystem;
import io.cldr4j.time.internal.data.Calendars;
import io.cldr4j.time.internal.pattern.Parts;
import io.cldr4j.time.internal.print.Moment;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * The distance from an origin to a value. Hours and less are time that passes, and days are pages of the reader's
 * calendar, so that a minute before midnight was "yesterday". Weeks and more are counted in both ways.
 */
final class TimeDistance {

    /**
     * A number of one unit.
     *
     * @param amount the time that passes, rounded, for a text with a number: 31 January to 1 March is one month
     * @param pages how far the calendar moves on, for a word such as "next month": there it is two months
     * @param past whether the value is before the origin, which an amount of zero does not tell
     */
    record Count(long amount, long pages, Unit unit, boolean past) {

        Count(long amount, Unit unit) {
            this(amount, amount, unit, amount < 0);
        }
    }

    private static final double LUNATION_DAYS = 29.530589;
    private static final double SOLAR_YEAR_DAYS = 365.2425;

    private final Moment origin;
    private final Moment value;
    private final ZoneId zone;
    private final CalendarSystem calendar;

    /** What both have. */
    private final int parts;

    private final long days;

    /** Both values are in the reader's zone, or local. */
    TimeDistance(Moment origin, Moment value, ZoneId zone, CalendarSystem calendar) {
        this.origin = origin;
        this.value = value;
        this.zone = zone;
        this.calendar = calendar;
        this.parts = origin.parts() & value.parts();
        this.days = value.date().toEpochDay() - origin.date().toEpochDay();
    }

    /** Whether the unit measures time that passes. */
    static boolean isClockUnit(Unit unit) {
        return unit == Unit.SECOND || unit == Unit.MINUTE || unit == Unit.HOUR;
    }

    /** Seconds, minutes or hours, whichever fits; null from a day on. */
    static @Nullable Count onTheClock(Duration elapsed) {
        if (round(elapsed, 1) / 60 == 0) {
            return onTheClock(elapsed, Unit.SECOND);
        } else if (Math.abs(round(elapsed, 60)) < 60) {
            return onTheClock(elapsed, Unit.MINUTE);
        }
        return Math.abs(round(elapsed, 3600)) < 24 ? onTheClock(elapsed, Unit.HOUR) : null;
    }

    static Count onTheClock(Duration elapsed, Unit unit) {
        long amount = unit == Unit.SECOND
                ? round(elapsed, 1)
                : unit == Unit.MINUTE ? round(elapsed, 60) : round(elapsed, 3600);
        return new Count(amount, amount, unit, elapsed.isNegative());
    }

    /** {@code Duration.between} takes a detour through nanoseconds, and an exception beyond 292 years. */
    static Duration between(Instant from, Instant to) {
        return Duration.ofSeconds(to.getEpochSecond() - from.getEpochSecond(), (long) to.getNano() - from.getNano());
    }

    /** To a number of units of this many seconds, half to even. */
    private static long round(Duration elapsed, long size) {
        long whole = Math.floorDiv(elapsed.getSeconds(), size);
        long twiceTheRest = 2 * (Math.floorMod(elapsed.getSeconds(), size) * 1_000_000_000 + elapsed.getNano());
        int side = Long.compare(twiceTheRest, size * 1_000_000_000);
        boolean up = side > 0 || (side == 0 && whole % 2 != 0);
        return up && whole < Long.MAX_VALUE ? whole + 1 : whole;
    }

    Count inFittingUnit() {
        // Dates two days apart can be less than 24 hours apart, where the clocks skip a day.
        if (Parts.any(parts, Parts.TIME) && (!Parts.all(parts, Parts.DATE) || Math.abs(days) < 4)) {
            Count count = onTheClock(elapsed());
            if (count != null) {
                return count;
            } else if (!Parts.all(parts, Parts.DATE) || days == 0) {
                return in(Unit.HOUR);
            }
        }
        if (!Parts.all(parts, Parts.DATE)) {
            return in(
                    Parts.any(parts, Parts.MONTH) && Math.abs(in(Unit.MONTH).amount) < 12
                            ? Unit.MONTH
                            : Parts.any(parts, Parts.QUARTER) && !Parts.any(parts, Parts.MONTH)
                                    ? Unit.QUARTER
                                    : Unit.YEAR);
        } else if (Math.abs(days) < 7) {
            return in(Unit.DAY);
        }
        Count months = in(Unit.MONTH);
        if (months.pages == 0 || ChronoUnit.MONTHS.between(origin.date(), value.date()) == 0) {
            return in(Unit.WEEK);
        }
        return Math.abs(months.amount) < 12 || years() == 0 ? months : in(Unit.YEAR);
    }

    Count in(Unit unit) {
        require(unit);
        if (isClockUnit(unit)) {
            return onTheClock(elapsed(), unit);
        }
        long pages = switch (unit) {
            case DAY -> days;
            case MONTH -> months();
            case QUARTER -> quarters();
            case YEAR -> years();
            default -> week(value.date()) - week(origin.date());
        };
        long amount = switch (unit) {
            case WEEK -> nearest(days / 7.0);
            case MONTH -> nearest(monthsPassed(monthDays()));
            case QUARTER -> nearest(monthsPassed(yearDays() / 12) / 3);
            case YEAR -> nearest(monthsPassed(yearDays() / 12) / 12);
            default -> pages;
        };
        return new Count(amount, pages, unit, amount == 0 ? isPast() : amount < 0);
    }

    private static long nearest(double amount) {
        return (long) Math.rint(amount);
    }

    /** As exactly as both values tell it. */
    private double monthsPassed(double daysInMonth) {
        if (Parts.all(parts, Parts.DATE)) {
            return days / daysInMonth;
        }
        return Parts.any(parts, Parts.MONTH)
                ? months()
                : Parts.any(parts, Parts.QUARTER) ? 3 * quarters() : 12 * years();
    }

    private double monthDays() {
        return Calendars.hasLeapMonths(calendar.id()) ? LUNATION_DAYS : yearDays() / 12;
    }

    private double yearDays() {
        return calendar.id().startsWith("islamic") ? 12 * LUNATION_DAYS : SOLAR_YEAR_DAYS;
    }

    private boolean isPast() {
        return Parts.any(parts, Parts.TIME) ? elapsed().isNegative() : monthsPassed(monthDays()) < 0;
    }

    private void require(Unit unit) {
        boolean twoDates = origin.parts() == Parts.DATE && value.parts() == Parts.DATE;
        int needs = switch (unit) {
            case SECOND, MINUTE, HOUR -> twoDates ? Parts.DATE : Parts.TIME;
            case MONTH -> Parts.YEAR | Parts.MONTH;
            case QUARTER -> Parts.YEAR | Parts.QUARTER;
            case YEAR -> Parts.YEAR;
            default -> Parts.DATE;
        };
        if (!Parts.all(parts, needs)) {
            Moment lacking = value.has(needs) ? origin : value;
            throw new IllegalArgumentException(lacking + " has no " + Parts.describe(needs & ~lacking.parts())
                    + ", which a relative time needs to count in the unit " + OptionValue.nameOf(unit));
        }
    }

    private Duration elapsed() {
        if (!Parts.all(parts, Parts.DATE)) {
            // A time of day is one on the origin's day. Two that have offsets are compared by them.
            int offsets = Parts.any(parts, Parts.ZONE)
                    ? value.offset().getTotalSeconds() - origin.offset().getTotalSeconds()
                    : 0;
            return Duration.between(origin.time(), value.time()).minusSeconds(offsets);
        }
        return between(onTimeLine(origin), onTimeLine(value));
    }

    /** Beside an instant, a local value is the reader's wall clock. Two local values are compared as they are. */
    private Instant onTimeLine(Moment moment) {
        return moment.has(Parts.ZONE) || !Parts.any(origin.parts() | value.parts(), Parts.ZONE)
                ? moment.instant()
                : moment.date().atTime(moment.time()).atZone(zone).toInstant();
    }

    private long week(LocalDate date) {
        int start = calendar.firstDayOfWeek().ordinal() - DayOfWeek.THURSDAY.ordinal();
        return Math.floorDiv(date.toEpochDay() - start, 7);
    }

    private boolean hasIsoMonths() {
        return Calendars.hasIsoMonths(calendar.id()) || !Parts.all(parts, Parts.DATE);
    }

    private long years() {
        return hasIsoMonths()
                ? (long) value.date().getYear() - origin.date().getYear()
                : (long) field(value, Calendar.EXTENDED_YEAR) - field(origin, Calendar.EXTENDED_YEAR);
    }

    private long quarters() {
        return 4 * years() + quarter(value) - quarter(origin);
    }

    private int quarter(Moment moment) {
        return Math.min(3, (hasIsoMonths() ? moment.date().getMonthValue() - 1 : field(moment, Calendar.MONTH)) / 3);
    }

    private long months() {
        if (hasIsoMonths()) {
            return value.date().getLong(ChronoField.PROLEPTIC_MONTH)
                    - origin.date().getLong(ChronoField.PROLEPTIC_MONTH);
        }
        if (!Calendars.hasLeapMonths(calendar.id())) {
            int inYear = value.fieldsIn(calendar).getMaximum(Calendar.MONTH) + 1;
            return inYear * years() + field(value, Calendar.MONTH) - field(origin, Calendar.MONTH);
        }
        // These months follow the moon, so the days between their firsts are close to a whole number of lunations.
        long firsts = days - field(value, Calendar.DAY_OF_MONTH) + field(origin, Calendar.DAY_OF_MONTH);
        return Math.round(firsts / LUNATION_DAYS);
    }

    private int field(Moment moment, int field) {
        return moment.fieldsIn(calendar).get(field);
    }
}
