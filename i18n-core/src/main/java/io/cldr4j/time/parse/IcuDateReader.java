package io.cldr4j.time.parse;

import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.Calendar;
import io.cldr4j.time.data.CalendarSystem;
import io.cldr4j.time.data.Conventions;
import io.cldr4j.time.pattern.DatePattern;
import io.cldr4j.time.pattern.Field;
import io.cldr4j.time.pattern.Token;
import io.cldr4j.time.print.Moment;
import io.cldr4j.time.print.Printer;
import java.text.ParsePosition;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads the date fields of a pattern with weeks, other numerals or another calendar. ICU's parser is lax, so it only
 * proposes a date; each field must then print as it stands in the text.
 */
final class IcuDateReader {

    /** Room for the longest field. ICU takes time beyond linear to read numerals such as the Hebrew. */
    private static final int FIELD_LENGTH = 24;

    private final CalendarSystem calendar;
    private final Map<Field, Printer> printers = new HashMap<>();
    private final int longest;

    /** Guarded by itself. */
    private final SimpleDateFormat parser;

    IcuDateReader(DatePattern pattern, Conventions conventions) {
        this.calendar = conventions.calendar();
        List<Token> tokens = pattern.tokens();
        int first = tokens.size();
        int last = 0;
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i) instanceof Field field && field.level().isDate()) {
                printers.computeIfAbsent(field, key -> Printer.of(DatePattern.of(key), conventions));
                first = Math.min(first, i);
                last = i;
            }
        }
        DatePattern span = pattern.slice(first, last + 1);
        this.parser = calendar.newFormat(span);
        this.longest = span.toString().length() + FIELD_LENGTH * span.fields().size();
    }

    /** Moves over one date field. The first call finds the date. */
    boolean read(Field field, Cursor cursor, ParsedFields fields, LocalDate today) {
        if (fields.date == null) {
            int end = Math.min(cursor.text.length(), cursor.position + longest);
            fields.date = propose(cursor.text.substring(cursor.position, end), today);
        }
        if (fields.date == null) {
            return false;
        }
        StringBuilder expected = new StringBuilder();
        Objects.requireNonNull(printers.get(field)).print(Moment.of(fields.date, null, ZoneOffset.UTC), expected);
        return cursor.skip(expected.toString());
    }

    private @Nullable LocalDate propose(String text, LocalDate today) {
        Calendar found = calendar.blank();
        ParsePosition position = new ParsePosition(0);
        try {
            synchronized (parser) {
                parser.set2DigitYearStart(
                        calendar.at(ParsedFields.centuryStart(today).atStartOfDay())
                                .getTime());
                parser.parse(text, found, position);
            }
            if (position.getIndex() == 0) {
                return null;
            }
            LocalDate date = CalendarSystem.dateOf(found);
            return Math.abs(date.getYear()) <= CalendarSystem.MAX_YEAR ? date : null;
        } catch (IllegalArgumentException outOfRange) {
            return null;
        }
    }
}
