package io.cldr4j.time.internal.parse;

import com.ibm.icu.util.Calendar;
import io.cldr4j.time.internal.data.CalendarSystem;
import io.cldr4j.time.internal.data.Calendars;
import io.cldr4j.time.internal.data.Conventions;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of a reader's calendars a text is in. It is the format's own unless an era, a month's name or the year
 * says otherwise: nobody in Thailand means the Gregorian year 2570.
 */
final class CalendarChoice {

    /** A possible day in another calendar. */
    private record Candidate(CalendarSystem calendar, ParsedFields fields, LocalDate date, int yearsAhead) {}

    /** Forms are about the years from this many back. */
    private static final int USUAL_YEARS_BACK = 150;

    private static final int USUAL_YEARS_AHEAD = 50;

    /** Beyond this many years from today a reading yields to a usual one in any calendar of the region. */
    private static final int REMOTE_YEARS = 400;

    /** A year of two digits that is this near is not in doubt. */
    private static final int NEAR_YEARS = 10;

    /** Any other is, if it may be a year of birth in another calendar. */
    private static final int LIFETIME_YEARS = 80;

    private final int parts;
    private final Conventions conventions;
    private final CalendarSystem own;

    /** The calendar that the region prefers. It and the Gregorian are those that people use without saying so. */
    private final String preferred;

    private final Set<String> others = new LinkedHashSet<>();
    private final Map<String, CalendarTextParser> parsers = new ConcurrentHashMap<>();

    CalendarChoice(int parts, Conventions conventions) {
        this.parts = parts;
        this.conventions = conventions;
        this.own = conventions.calendar();
        String[] inUse = Calendar.getKeywordValuesForLocale("calendar", conventions.locale(), true);
        this.preferred = inUse[0];
        others.addAll(List.of(inUse));
        others.add(Calendars.GREGORIAN);
        others.remove(Calendars.isIso(own.id()) ? Calendars.GREGORIAN : own.id());
    }

    /** Whether the fields can be in no other calendar, which is so for most texts. */
    static boolean isPlain(ParsedFields fields, CalendarSystem calendar, LocalDate today) {
        return fields.namesEra()
                || Calendars.isCyclic(calendar.id())
                || (!fields.clippedYear && isUsual(fields.yearsAfter(today, calendar)));
    }

    private static boolean isUsual(int yearsAhead) {
        return yearsAhead >= -USUAL_YEARS_BACK && yearsAhead <= USUAL_YEARS_AHEAD;
    }

    private static boolean isUsualIn(CalendarSystem calendar, int year, LocalDate today) {
        return Calendars.isCyclic(calendar.id()) || isUsual(year - ParsedFields.yearOf(today, calendar));
    }

    /** Whether the year of a text that looks like ISO 8601 is one of another everyday calendar. */
    boolean isOtherThanIso(int year, LocalDate today) {
        return !isUsual(year - today.getYear())
                && !Calendars.isCyclic(own.id())
                && (isUsualIn(own, year, today)
                        || (others.contains(preferred)
                                && isUsualIn(parser(preferred).calendar(), year, today)));
    }

    /**
     * The value of a text that has the shape of a date in the format's calendar.
     *
     * @throws DateParseFailure if it is impossible, or may as well be in another calendar
     */
    ParsedDateTime choose(ParsedFields fields, DateParseContext context) {
        int ahead = fields.yearsAfter(context.today, own);
        boolean twoDigits = fields.shortYear || (fields.date == null && fields.year < 100);
        if (twoDigits && !fields.namesEra()) {
            checkShortYear(fields, ahead, context);
        } else if (!isPlain(fields, own, context.today)) {
            Candidate other = insteadOfUnusualYear(fields, ahead, context);
            if (other != null) {
                return other.fields.resolve(parts, other.calendar, context);
            }
        }
        return fields.resolve(parts, own, context);
    }

    private void checkShortYear(ParsedFields fields, int ahead, DateParseContext context) {
        // Thai prints Buddhist years with two digits, and that calendar was asked for.
        boolean asPrinted = fields.date != null;
        if (asPrinted || Math.abs(ahead) <= NEAR_YEARS) {
            return;
        }
        for (Candidate other : candidates(id -> isEveryday(id) || id.equals("roc"), context)) {
            if (other.yearsAhead >= -LIFETIME_YEARS && other.yearsAhead <= NEAR_YEARS) {
                throw doubt(fields, other, context);
            }
        }
    }

    private @Nullable Candidate insteadOfUnusualYear(ParsedFields fields, int ahead, DateParseContext context) {
        for (Candidate other : candidates(this::isEveryday, context)) {
            if (isUsual(other.yearsAhead)) {
                return other;
            } else if (Math.abs(other.yearsAhead) < Math.min(Math.abs(ahead), REMOTE_YEARS)) {
                throw doubt(fields, other, context);
            }
        }
        if (Math.abs(ahead) > REMOTE_YEARS) {
            for (Candidate other : candidates(id -> !isEveryday(id) && !Calendars.isCyclic(id), context)) {
                if (isUsual(other.yearsAhead)) {
                    throw doubt(fields, other, context);
                }
            }
        }
        int year = ParsedFields.yearOf(context.today, own) + ahead;
        if (isUsual(year - context.today.getYear())) {
            throw new DateParseFailure(
                    "its month is of the " + own.id() + " calendar, but its year looks Gregorian", 0);
        }
        return null;
    }

    /**
     * The value of a text that is no date in the format's calendar; null unless it shows that it is in another.
     *
     * @throws DateParseFailure if those calendars disagree, as the Islamic ones do by a day or two
     */
    @Nullable
    ParsedDateTime inAnother(DateParseContext context) {
        Candidate found = null;
        for (Candidate other : candidates(id -> true, context)) {
            if (showsItsCalendar(other, context.today)) {
                if (found != null && !found.date.equals(other.date)) {
                    throw new DateParseFailure(DateParseFailure.either(describe(found), describe(other)), 0);
                }
                found = other;
            }
        }
        return found == null ? null : found.fields.resolve(parts, found.calendar, context);
    }

    private boolean showsItsCalendar(Candidate other, LocalDate today) {
        String id = other.calendar.id();
        if (other.fields.namesEra()) {
            return true;
        } else if (other.fields.shortYear || !isUsual(other.yearsAhead) || Calendars.isCyclic(own.id())) {
            return false;
        }
        int year = ParsedFields.yearOf(today, other.calendar) + other.yearsAhead;
        boolean byName = other.fields.monthByName && !(Calendars.hasIsoMonths(id) && Calendars.hasIsoMonths(own.id()));
        boolean byYear = (isEveryday(id) || (id.equals("roc") && year >= 100)) && !isUsualIn(own, year, today);
        return byName || byYear;
    }

    private boolean isEveryday(String id) {
        return id.equals(Calendars.GREGORIAN) || id.equals(preferred);
    }

    private List<Candidate> candidates(Predicate<String> wanted, DateParseContext context) {
        List<Candidate> candidates = new ArrayList<>();
        for (String id : others) {
            if (wanted.test(id)) {
                CalendarTextParser parser = parser(id);
                // A context of its own, since an error points to where the format's calendar stopped.
                ParsedFields fields = parser.readOther(new DateParseContext(context.text, context.zone, context.today));
                LocalDate date = fields == null ? null : fields.dateOrNull(parser.calendar(), context.today);
                if (fields != null && date != null) {
                    int ahead = fields.yearsAfter(context.today, parser.calendar());
                    candidates.add(new Candidate(parser.calendar(), fields, date, ahead));
                }
            }
        }
        return candidates;
    }

    private CalendarTextParser parser(String id) {
        return parsers.computeIfAbsent(
                id,
                key -> new CalendarTextParser(
                        List.of(), parts, false, new Conventions(conventions.locale(), key, Set.of())));
    }

    private DateParseFailure doubt(ParsedFields fields, Candidate other, DateParseContext context) {
        LocalDate date = fields.resolve(parts, own, context).date();
        return new DateParseFailure(DateParseFailure.either(describe(date, own), describe(other)), 0);
    }

    private static String describe(Candidate candidate) {
        return describe(candidate.date, candidate.calendar);
    }

    private static String describe(LocalDate date, CalendarSystem calendar) {
        return date + " (by the " + calendar.id() + " calendar)";
    }
}
