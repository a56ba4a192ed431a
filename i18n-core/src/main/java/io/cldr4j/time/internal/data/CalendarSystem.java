package io.cldr4j.time.internal.data;

import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.PatternField;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.WeekFields;
import java.util.Date;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One calendar in one locale, on ICU's terms. ICU only ever sees wall-clock times in GMT, so its own zone rules play
 * no part, and it never switches to the Julian calendar.
 */
public final class CalendarSystem {

    /** ICU's arithmetic overflows, and its astronomy drifts, far outside recorded history. */
    private static final int LAST_YEAR = 9999;

    private final String id;
    private final ULocale locale;
    private final int firstYear;

    /** Never changed, only cloned. */
    private final Calendar prototype;

    public CalendarSystem(ULocale locale, String id) {
        this.id = id;
        // These calendars share a cache in ICU whose look-up may never end, holding a lock, for a negative year.
        this.firstYear = switch (id) {
            case "chinese", "dangi" -> 10;
            case "hebrew" -> -3750;
            case "islamic", "islamic-rgsa" -> 632;
            default -> -LAST_YEAR;
        };
        this.locale = locale.setKeywordValue("calendar", id);
        this.prototype = Calendar.getInstance(TimeZone.GMT_ZONE, this.locale);
        if (prototype instanceof GregorianCalendar gregorian) {
            gregorian.setGregorianChange(new Date(Long.MIN_VALUE));
        }
    }

    public String id() {
        return id;
    }

    /** The locale, with this calendar as its keyword. */
    public ULocale locale() {
        return locale;
    }

    public DayOfWeek firstDayOfWeek() {
        return DayOfWeek.SATURDAY.plus(prototype.getFirstDayOfWeek());
    }

    public WeekFields weekFields() {
        return WeekFields.of(firstDayOfWeek(), prototype.getMinimalDaysInFirstWeek());
    }

    public boolean covers(LocalDate day) {
        return day.getYear() >= firstYear && day.getYear() <= LAST_YEAR;
    }

    /** Whether ICU must never be asked for a date before this calendar's first years. */
    public boolean hasFirstYear() {
        return firstYear != -LAST_YEAR;
    }

    /** A new calendar with no field set. */
    public Calendar blank() {
        Calendar calendar = prototype.clone();
        calendar.clear();
        return calendar;
    }

    /** A new calendar on this day. ICU's astronomical Islamic date can change within a day, so the hour is fixed. */
    public Calendar on(LocalDate day) {
        return at(day.atTime(23, 0));
    }

    Calendar at(LocalDateTime time) {
        if (!covers(time.toLocalDate())) {
            throw new IllegalArgumentException("The year " + time.getYear() + " is out of range: this format, in the "
                    + id + " calendar, covers the Gregorian years " + firstYear + " to " + LAST_YEAR);
        }
        Calendar calendar = prototype.clone();
        calendar.setTimeInMillis(time.toInstant(ZoneOffset.UTC).toEpochMilli());
        return calendar;
    }

    public static LocalDate dateOf(Calendar calendar) {
        return LocalDate.ofInstant(Instant.ofEpochMilli(calendar.getTimeInMillis()), ZoneOffset.UTC);
    }

    /** The day with these ICU fields, or null if there is none. */
    public @Nullable LocalDate dateOf(int era, int year, int month, int day) {
        if (hasFirstYear() && year < 10) {
            return null;
        }
        Calendar calendar = blank();
        calendar.set(Calendar.ERA, era);
        calendar.set(year, month, day);
        LocalDate date = dateOf(calendar);
        if (!covers(date)) {
            return null;
        }
        // ICU rolls an impossible date over into the next month or era, which shows when the fields are read back.
        Calendar found = on(date);
        boolean same = found.get(Calendar.ERA) == era
                && found.get(Calendar.YEAR) == year
                && found.get(Calendar.MONTH) == month
                && found.get(Calendar.DAY_OF_MONTH) == day;
        return same ? date : null;
    }

    /** A new ICU formatter, which is not thread-safe. */
    public SimpleDateFormat newFormat(DatePattern pattern) {
        StringJoiner numerals = new StringJoiner(";");
        for (PatternField field : pattern.fields()) {
            if (field.numberSystem() != null) {
                numerals.add(field.symbol() + "=" + field.numberSystem());
            }
        }
        SimpleDateFormat format = numerals.length() == 0
                ? new SimpleDateFormat(pattern.toString(), locale)
                : new SimpleDateFormat(pattern.toString(), numerals.toString(), locale);
        format.setCalendar(blank());
        return format;
    }
}
