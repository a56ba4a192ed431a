package io.cldr4j.time.internal.parse;

import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.Calendar;
import io.cldr4j.internal.Pool;
import io.cldr4j.time.internal.data.CalendarSystem;
import io.cldr4j.time.internal.data.Calendars;
import io.cldr4j.time.internal.data.Conventions;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.PatternField;
import io.cldr4j.time.internal.pattern.PatternLiteral;
import io.cldr4j.time.internal.pattern.PatternToken;
import io.cldr4j.time.internal.print.DateTimePrinter;
import io.cldr4j.time.internal.print.Moment;
import java.text.ParsePosition;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the date fields of a pattern with weeks, other numerals or another calendar. ICU's parser is lax, so it only
 * proposes a date; each field must then print as it stands in the text.
 */
final class IcuDateParser {

    /** Room for the longest field. ICU takes time beyond linear to read numerals such as the Hebrew. */
    private static final int FIELD_LENGTH = 24;

    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern FOUR_DIGITS = Pattern.compile("\\p{Nd}{4}");

    private final CalendarSystem calendar;
    private final DatePattern span;
    private final Map<PatternField, DateTimePrinter> printers = new HashMap<>();
    private final Pool<SimpleDateFormat> parsers;

    IcuDateParser(DatePattern pattern, Conventions conventions) {
        this.calendar = conventions.calendar();
        List<PatternToken> tokens = pattern.tokens();
        int first = tokens.size();
        int last = 0;
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i) instanceof PatternField field && field.level().isDate()) {
                printers.computeIfAbsent(field, key -> DateTimePrinter.of(DatePattern.of(key), conventions));
                first = Math.min(first, i);
                // A weekday at the end would make ICU drop the day of the month.
                last = field.kind() == 'E' && pattern.has("d") ? Math.max(last, first) : i;
            }
        }
        this.span = pattern.slice(first, last + 1);
        this.parsers = new Pool<>(() -> calendar.newFormat(span));
    }

    /** Moves over one date field. The first call finds the date. */
    boolean read(PatternField field, ParseCursor cursor, ParsedFields fields, LocalDate today) {
        if (fields.date == null) {
            int longest =
                    span.toString().length() + FIELD_LENGTH * span.fields().size();
            String rest =
                    cursor.text.substring(cursor.position, Math.min(cursor.text.length(), cursor.position + longest));
            List<LocalDate> proposals = propose(SPACES.matcher(rest).replaceAll(" "), today);
            fields.date = proposals.stream()
                    .filter(date -> isWrittenAs(date, rest))
                    .findFirst()
                    .orElse(proposals.isEmpty() ? null : proposals.get(0));
        }
        if (fields.date == null) {
            return false;
        }
        String text = print(field, fields.date);
        describe(field, text, fields, today);
        return cursor.skip(text);
    }

    /** Notes what a field tells of the calendar that the text is in. */
    private void describe(PatternField field, String text, ParsedFields fields, LocalDate today) {
        boolean cyclic = Calendars.isCyclic(calendar.id());
        long digits = text.codePoints().filter(Character::isDigit).count();
        fields.eraInDate |= field.is("GU");
        // Chinese has the same names for lunar and Gregorian months, but not for their days.
        fields.monthByName |= field.kind() == (cyclic ? 'd' : 'M') && digits == 0;
        if (field.symbol() == 'y' && !span.has("G") && !cyclic) {
            boolean shortYears = ParsedFields.yearOf(today, calendar) < 1000;
            fields.shortYear = field.width() == 2;
            fields.oddYear = !fields.shortYear && digits > 0 && shortYears == (digits >= 4);
        }
    }

    private String print(PatternField field, LocalDate date) {
        return Objects.requireNonNull(printers.get(field)).format(Moment.of(date, null, ZoneOffset.UTC));
    }

    private boolean isWrittenAs(LocalDate date, String text) {
        ParseCursor cursor = new ParseCursor(text);
        return span.tokens().stream()
                .allMatch(token -> token instanceof PatternLiteral literal
                        ? cursor.skip(literal.text())
                        : token instanceof PatternField field
                                && field.level().isDate()
                                && cursor.skip(print(field, date)));
    }

    private List<LocalDate> propose(String text, LocalDate today) {
        List<LocalDate> dates = new ArrayList<>();
        if (!Calendars.isCyclic(calendar.id())) {
            add(parse(text, calendar.blank(), today), dates);
            return dates;
        }
        // A year's name comes round every sixty years. The related year says which round; else it is a recent one.
        Matcher related = FOUR_DIGITS.matcher(text);
        LocalDate near = span.has("r") && related.find()
                ? LocalDate.of(Integer.parseInt(related.group()), 7, 1)
                : today.minusYears(20);
        if (!calendar.covers(near.minusYears(120)) || !calendar.covers(near)) {
            return dates;
        }
        int round = calendar.on(near).get(Calendar.ERA);
        for (int era = round - 1; era <= round + 1; era++) {
            Calendar preset = calendar.blank();
            preset.set(Calendar.ERA, era);
            add(parse(text, preset, today), dates);
        }
        dates.sort(Comparator.comparingLong(date -> Math.abs(date.toEpochDay() - near.toEpochDay())));
        return dates;
    }

    /**
     * ICU may miss a leap month or count it twice, and takes Adar II for the month after the year's last, so those
     * months are proposed too.
     */
    private void add(@Nullable LocalDate date, List<LocalDate> dates) {
        if (date == null) {
            return;
        }
        dates.add(date);
        for (int months : Calendars.hasLeapMonths(calendar.id()) ? List.of(-1, 1, -7) : List.<Integer>of()) {
            Calendar other = calendar.on(date);
            other.add(Calendar.MONTH, months);
            Optional.of(CalendarSystem.dateOf(other)).filter(calendar::covers).ifPresent(dates::add);
        }
    }

    private @Nullable LocalDate parse(String text, Calendar found, LocalDate today) {
        // ICU matches names in any case, but not Roman numerals or the "bis" of a leap month.
        boolean lowerCase = Calendars.isCyclic(calendar.id())
                || span.fields().stream().anyMatch(field -> "romanlow".equals(field.numberSystem()));
        String folded = lowerCase ? text.toLowerCase(Locale.ROOT) : text;
        Calendar century = calendar.on(ParsedFields.centuryStart(today));
        try {
            if (!parsers.use(parser -> fill(found, folded, century, parser))) {
                return null;
            }
            LocalDate date = CalendarSystem.dateOf(found);
            return calendar.covers(date) ? date : null;
        } catch (IllegalArgumentException outOfRange) {
            return null;
        }
    }

    private boolean fill(Calendar found, String text, Calendar century, SimpleDateFormat parser) {
        parser.set2DigitYearStart(century.getTime());
        if (calendar.hasFirstYear()) {
            FieldRecorder fields = new FieldRecorder(found.getType());
            parser.parse(text, fields, new ParsePosition(0));
            if (!fields.holdsHarmlessFields()) {
                return false;
            }
        }
        ParsePosition position = new ParsePosition(0);
        parser.parse(text, found, position);
        return position.getIndex() > 0;
    }
}
