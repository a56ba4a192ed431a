package io.cldr4j.time.internal.interval;

import com.ibm.icu.util.Calendar;
import io.cldr4j.internal.Quote;
import io.cldr4j.time.internal.data.CalendarSystem;
import io.cldr4j.time.internal.data.Calendars;
import io.cldr4j.time.internal.pattern.FieldSize;
import io.cldr4j.time.internal.pattern.Parts;
import io.cldr4j.time.internal.print.Moment;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/** Two values of one kind, in one zone. */
public record IntervalEnds(Moment from, Moment to) {

    /** The second value is shown in the zone of the first. */
    public static IntervalEnds of(TemporalAccessor from, TemporalAccessor to, @Nullable ZoneId asked, ZoneId current) {
        Moment first = Moment.of(from, asked, current);
        Moment second = Moment.of(to, first.has(Parts.ZONE) ? first.zone() : null, current);
        if (first.parts() != second.parts()) {
            boolean firstLacks = (second.parts() & ~first.parts()) != 0;
            Moment poor = firstLacks ? first : second;
            Moment rich = firstLacks ? second : first;
            throw new IllegalArgumentException(poor + " has no " + Parts.describe(rich.parts() & ~poor.parts())
                    + ", unlike the other end " + Quote.of(firstLacks ? to : from) + "; both must be of one kind");
        }
        return new IntervalEnds(first, second);
    }

    public boolean isReversed() {
        if (differInOffset()) {
            return from.instant().isAfter(to.instant());
        }
        return from.date().equals(to.date())
                ? from.time().isAfter(to.time())
                : from.date().isAfter(to.date());
    }

    public boolean areTimesOfDay() {
        return from.has(Parts.TIME) && !from.has(Parts.DATE);
    }

    /** Whether the second end is on the next day, at a time that a reader cannot take for one on the first. */
    boolean passMidnight() {
        return areTimesOfDay()
                ? !to.time().isAfter(from.time())
                : to.date().toEpochDay() == from.date().toEpochDay() + 1
                        && to.time().isBefore(from.time());
    }

    public boolean differInOffset() {
        return !from.offset().equals(to.offset());
    }

    /** Whether the clocks change between the ends, and show the time of one of them twice. */
    boolean haveRepeatedTime() {
        return differInOffset() && (isRepeated(from) || isRepeated(to));
    }

    private static boolean isRepeated(Moment end) {
        return end.zone()
                        .getRules()
                        .getValidOffsets(end.date().atTime(end.time()))
                        .size()
                > 1;
    }

    /** The largest field in which the wall clocks differ. */
    public FieldSize difference(CalendarSystem calendar) {
        if (from.date().equals(to.date())) {
            return timeDifference(from.time(), to.time());
        }
        return Calendars.isIso(calendar.id()) ? isoDifference(from.date(), to.date()) : dateDifference(calendar);
    }

    private static FieldSize isoDifference(LocalDate one, LocalDate other) {
        if (one.getYear() != other.getYear()) {
            return (one.getYear() > 0) == (other.getYear() > 0) ? FieldSize.YEAR : FieldSize.ERA;
        }
        return one.getMonthValue() != other.getMonthValue() ? FieldSize.MONTH : FieldSize.DAY;
    }

    private FieldSize dateDifference(CalendarSystem calendar) {
        Calendar one = from.fieldsIn(calendar);
        Calendar other = to.fieldsIn(calendar);
        if (one.get(Calendar.ERA) != other.get(Calendar.ERA)) {
            return Calendars.isCyclic(calendar.id()) ? FieldSize.YEAR : FieldSize.ERA;
        } else if (one.get(Calendar.YEAR) != other.get(Calendar.YEAR)) {
            return FieldSize.YEAR;
        }
        return one.get(Calendar.ORDINAL_MONTH) != other.get(Calendar.ORDINAL_MONTH) ? FieldSize.MONTH : FieldSize.DAY;
    }

    private static FieldSize timeDifference(LocalTime one, LocalTime other) {
        if (one.getHour() != other.getHour()) {
            return one.getHour() / 12 == other.getHour() / 12 ? FieldSize.HOUR : FieldSize.PERIOD;
        } else if (one.getMinute() != other.getMinute()) {
            return FieldSize.MINUTE;
        } else if (one.getSecond() != other.getSecond()) {
            return FieldSize.SECOND;
        }
        return one.equals(other) ? FieldSize.NONE : FieldSize.FRACTION;
    }
}
