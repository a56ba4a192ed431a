package io.cldr4j.time.internal.parse;

import io.cldr4j.time.internal.data.Conventions;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.Parts;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the text of one format. It tries what the format prints, then ISO 8601, then what the locale's other standard
 * formats print and what people type, and last the reader's other calendars.
 */
public final class DateParserChain {

    private final int parts;
    private final boolean onlyOwn;
    private final Conventions conventions;
    private final CalendarTextParser parser;

    /** Whether the format prints "2027-5-1" for 5 January, as one of Uyghur's does. */
    private final boolean dayBeforeMonth;

    private volatile @Nullable CalendarChoice calendars;

    /**
     * @param own the format's patterns: for a zoned value, and then any other for a local one
     * @param onlyOwn whether the fields must come in the pattern's order, and are taken as written
     */
    public DateParserChain(List<DatePattern> own, boolean onlyOwn, Conventions conventions) {
        this.parts = own.get(0).needs();
        this.onlyOwn = onlyOwn;
        this.conventions = conventions;
        this.parser = new CalendarTextParser(own, parts, onlyOwn, conventions);
        FieldOrder order = FieldOrder.of(own.get(0));
        this.dayBeforeMonth = order != null && order.steps().equals("ydM");
    }

    /** @throws DateParseFailure if the text is not wholly one possible date or time */
    public ParsedDateTime read(String text, ZoneId zone, LocalDate today) {
        DateParseContext context = new DateParseContext(text, zone, today);
        ParsedDateTime parsed =
                onlyOwn || !Parts.any(parts, Parts.DATE) ? readInOwnCalendar(context) : readInAnyCalendar(context);
        if (parsed == null) {
            int position = context.furthest();
            throw new DateParseFailure(
                    position < text.length() ? "the text at index " + position + " does not fit" : "it is incomplete",
                    position);
        }
        return parsed;
    }

    private @Nullable ParsedDateTime readInOwnCalendar(DateParseContext context) {
        ParsedFields fields = parser.readOwn(context);
        fields = fields != null ? fields : parser.readOther(context);
        return fields == null ? null : fields.resolve(parts, parser.calendar(), context);
    }

    private @Nullable ParsedDateTime readInAnyCalendar(DateParseContext context) {
        ParsedFields fields = parser.readOwn(context);
        if (fields != null
                && CalendarChoice.isPlain(fields, parser.calendar(), context.today)
                && !(dayBeforeMonth && context.text.contains("-0"))) {
            return fields.resolve(parts, parser.calendar(), context);
        }
        int isoYear = IsoDateParser.yearOf(context.text, parts);
        if (isoYear >= 0 && !calendars().isOtherThanIso(isoYear, context.today)) {
            return IsoDateParser.read(context.text);
        }
        fields = fields != null ? fields : parser.readOther(context);
        return fields == null ? calendars().inAnother(context) : calendars().choose(fields, context);
    }

    private CalendarChoice calendars() {
        CalendarChoice known = calendars;
        if (known == null) {
            known = new CalendarChoice(parts & ~Parts.ZONE, conventions);
            calendars = known;
        }
        return known;
    }
}
