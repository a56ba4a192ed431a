package io.cldr4j.time.internal.parse;

import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.HebrewCalendar;
import io.cldr4j.time.internal.data.CalendarSystem;
import io.cldr4j.time.internal.data.Calendars;
import io.cldr4j.time.internal.data.Cycle;
import io.cldr4j.time.internal.pattern.Parts;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Year;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the fields of a text say. Each narrows the values of its cycle, held as a set of bits: "4" leaves two hours,
 * and "PM" one of them.
 */
final class ParsedFields {

    /** A two-digit year is at most this far in the past, and so less than 20 years ahead. */
    private static final int YEARS_BACK = 80;

    private static final long TWELVE_O_CLOCK = 1 | 1 << 12;

    private final Map<Cycle, Long> allowed = new EnumMap<>(Cycle.class);

    int year;
    boolean shortYear;

    /** ICU's number of the era, or -1. */
    int era = -1;

    /** Whether the month is counted within its year; in a Hebrew year, a name's index is not its number. */
    boolean monthByNumber;

    /** Whether the month is a word, which tells its calendar. */
    boolean monthByName;

    /** Whether the pattern has an era, when ICU has read the date. */
    boolean eraInDate;

    /** Whether the year has fewer or more digits than its pattern prints for the years of our time. */
    boolean oddYear;

    /** Whether the year has two digits where its pattern prints all. */
    boolean clippedYear;

    /** Why the fields may mean more than one value, if they do. */
    @Nullable
    String doubt;

    int nano;

    /** The date, when ICU has read it as a whole. */
    @Nullable
    LocalDate date;

    @Nullable
    NamedZone zone;

    ParsedFields copy() {
        ParsedFields copy = new ParsedFields();
        copy.allowed.putAll(allowed);
        copy.era = era;
        copy.zone = zone;
        return copy;
    }

    static long bit(int index) {
        return index >= 0 && index < Long.SIZE ? 1L << index : 0;
    }

    /** The hours that a number on a twelve-hour clock can mean. */
    static long halfDays(int hour) {
        return hour > 12 ? bit(hour) : bit(hour % 12) | bit(hour % 12 + 12);
    }

    /** The first day that a two-digit year can mean. */
    static LocalDate centuryStart(LocalDate today) {
        return LocalDate.of(today.getYear() - YEARS_BACK, 1, 1);
    }

    void allow(Cycle cycle, long values) {
        allowed.merge(cycle, values, (one, other) -> one & other);
    }

    boolean permits(Cycle cycle, long values) {
        return (allowed.getOrDefault(cycle, -1L) & values) != 0;
    }

    boolean namesEra() {
        return era >= 0 || eraInDate;
    }

    static int yearOf(LocalDate day, CalendarSystem calendar) {
        return Calendars.isIso(calendar.id()) ? day.getYear() : calendar.on(day).get(Calendar.YEAR);
    }

    /** How many years the date lies ahead, even if there is no such day. It means nothing for a year of another era. */
    int yearsAfter(LocalDate today, CalendarSystem calendar) {
        if (date != null) {
            return date.getYear() - today.getYear();
        }
        int thisYear = yearOf(today, calendar);
        return (shortYear ? inCentury(thisYear) : year) - thisYear;
    }

    @Nullable
    LocalDate dateOrNull(CalendarSystem calendar, LocalDate today) {
        try {
            return resolveDate(calendar, today);
        } catch (DateParseFailure impossible) {
            return null;
        }
    }

    ParsedDateTime resolve(int parts, CalendarSystem calendar, DateParseContext context) {
        LocalDate day = Parts.any(parts, Parts.DATE) ? resolveDate(calendar, context.today) : context.today;
        LocalTime time = Parts.any(parts, Parts.TIME) ? resolveTime() : LocalTime.MIDNIGHT;
        if (doubt != null) {
            throw new DateParseFailure(doubt, 0);
        }
        return new ParsedDateTime(day, time, zone == null ? null : zone.at(day.atTime(time), context.zone));
    }

    private LocalTime resolveTime() {
        long hours = allowed.getOrDefault(Cycle.HOUR, 1L) & ((1L << 24) - 1);
        if (hours == 0) {
            throw DateParseFailure.impossible("hour");
        }
        // Without a day period the hour stays as it is written.
        int hour = hours == TWELVE_O_CLOCK ? 12 : Long.numberOfTrailingZeros(hours);
        return LocalTime.of(hour, only(Cycle.MINUTE, 60), only(Cycle.SECOND, 60), nano);
    }

    private LocalDate resolveDate(CalendarSystem calendar, LocalDate today) {
        LocalDate day = date;
        if (day == null) {
            day = Calendars.isIso(calendar.id()) ? isoDate(today) : dateIn(calendar, today);
        }
        if (!permits(Cycle.WEEKDAY, bit(day.getDayOfWeek().ordinal()))) {
            throw new DateParseFailure("the weekday is not that of " + day, 0);
        }
        return day;
    }

    private LocalDate isoDate(LocalDate today) {
        int ofEra = shortYear ? inCentury(today.getYear()) : year;
        if (ofEra < 1 || ofEra >= Year.MAX_VALUE) {
            throw DateParseFailure.impossible("year");
        }
        try {
            return LocalDate.of(era == 0 ? 1 - ofEra : ofEra, only(Cycle.MONTH, 12) + 1, only(Cycle.DAY, 31) + 1);
        } catch (DateTimeException e) {
            throw DateParseFailure.impossible("day");
        }
    }

    private LocalDate dateIn(CalendarSystem system, LocalDate today) {
        Calendar now = system.on(today);
        int wantedEra = era >= 0 ? era : now.get(Calendar.ERA);
        int wantedYear = shortYear ? inCentury(now.get(Calendar.YEAR)) : year;
        int month = only(Cycle.MONTH, 14);
        int wantedDay = only(Cycle.DAY, 31) + 1;
        // ICU lists "Adar II", the name that Adar has in a leap year, after the last month.
        int wantedMonth = month == 13 && !monthByNumber ? HebrewCalendar.ADAR : month;
        // In a year without Adar I, the later months have an index that is one above their number.
        for (int index = wantedMonth; index <= wantedMonth + (monthByNumber ? 1 : 0); index++) {
            LocalDate day = system.dateOf(wantedEra, wantedYear, index, wantedDay);
            if (day != null && (!monthByNumber || system.on(day).get(Calendar.ORDINAL_MONTH) == wantedMonth)) {
                return day;
            }
        }
        throw DateParseFailure.impossible("day");
    }

    private int inCentury(int thisYear) {
        int first = thisYear - YEARS_BACK;
        return first + Math.floorMod(year - first, 100);
    }

    private int only(Cycle cycle, int size) {
        long values = allowed.getOrDefault(cycle, 1L) & ((1L << size) - 1);
        String name = cycle.name().toLowerCase(Locale.ROOT);
        if (values == 0) {
            throw DateParseFailure.impossible(name);
        } else if (Long.bitCount(values) > 1) {
            throw new DateParseFailure("more than one " + name + " has that name", 0);
        }
        return Long.numberOfTrailingZeros(values);
    }
}
