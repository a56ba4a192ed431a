package io.cldr4j.time.interval;

import com.ibm.icu.util.Calendar;
import io.cldr4j.internal.Quote;
import io.cldr4j.time.data.CalendarSystem;
import io.cldr4j.time.data.Calendars;
import io.cldr4j.time.pattern.Level;
import io.cldr4j.time.pattern.Parts;
import io.cldr4j.time.print.Moment;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/** Two values of one kind, in one zone. */
public record Ends(Moment from, Moment to) {

    /** The second value is shown in the zone of the first. */
    public static Ends of(TemporalAccessor from, TemporalAccessor to, @Nullable ZoneId asked, ZoneId current) {
        Moment first = Moment.of(from, asked, current);
        Moment second = Moment.of(to, first.has(Parts.ZONE) ? first.zone() : null, current);
        if (first.parts() != second.parts()) {
            boolean firstLacks = (second.parts() & ~first.parts()) != 0;
            Moment poor = firstLacks ? first : second;
            Moment rich = firstLacks ? second : first;
            throw new IllegalArgumentException(poor + " has no " + Parts.describe(rich.parts() & ~poor.parts())
                    + ", unlike the other end " + Quote.of(firstLacks ? to : from) + "; both must be of one kind");
        }
        return new Ends(first, second);
    }

    public boolean isReversed() {
        if (!from.offset().equals(to.offset())) {
            return from.instant().isAfter(to.instant());
        }
        return from.date().equals(to.date())
                ? from.time().isAfter(to.time())
                : from.date().isAfter(to.date());
    }

    /** The largest field in which the wall clocks differ. */
    public Level difference(CalendarSystem calendar) {
        if (from.date().equals(to.date())) {
            return timeDifference(from.time(), to.time());
        }
        return Calendars.isIso(calendar.id()) ? isoDifference(from.date(), to.date()) : dateDifference(calendar);
    }

    private static Level isoDifference(LocalDate one, LocalDate other) {
        if (one.getYear() != other.getYear()) {
            return (one.getYear() > 0) == (other.getYear() > 0) ? Level.YEAR : Level.ERA;
        }
        return one.getMonthValue() != other.getMonthValue() ? Level.MONTH : Level.DAY;
    }

    private Level dateDifference(CalendarSystem calendar) {
        Calendar one = from.fieldsIn(calendar);
        Calendar other = to.fieldsIn(calendar);
        if (one.get(Calendar.ERA) != other.get(Calendar.ERA)) {
            return Calendars.isCyclic(calendar.id()) ? Level.YEAR : Level.ERA;
        } else if (one.get(Calendar.YEAR) != other.get(Calendar.YEAR)) {
            return Level.YEAR;
        }
        return one.get(Calendar.ORDINAL_MONTH) != other.get(Calendar.ORDINAL_MONTH) ? Level.MONTH : Level.DAY;
    }

    private static Level timeDifference(LocalTime one, LocalTime other) {
        if (one.getHour() != other.getHour()) {
            return one.getHour() / 12 == other.getHour() / 12 ? Level.HOUR : Level.PERIOD;
        } else if (one.getMinute() != other.getMinute()) {
            return Level.MINUTE;
        } else if (one.getSecond() != other.getSecond()) {
            return Level.SECOND;
        }
        return one.equals(other) ? Level.NONE : Level.FRACTION;
    }
}
