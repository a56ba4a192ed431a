package io.cldr4j.time.internal.parse;

import io.cldr4j.internal.Lazy;
import io.cldr4j.time.internal.data.CalendarSystem;
import io.cldr4j.time.internal.data.Calendars;
import io.cldr4j.time.internal.data.Conventions;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.Parts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a text in one calendar. Each way of reading is set up when a text first gets that far. */
final class CalendarTextParser {

    private final CalendarSystem calendar;
    private final int parts;
    private final boolean onlyOwn;
    private final List<ExactDateParser> own;
    private final Lazy<List<ExactDateParser>> standard;
    private final Lazy<List<ExactDateParser>> combined;
    private final Lazy<List<ExactDateParser>> zoned;
    private final Lazy<LenientDateParser> typed;

    /**
     * @param own the patterns of the format that was asked for, if it is in this calendar
     * @param onlyOwn whether the fields must come in the order of those patterns
     */
    CalendarTextParser(List<DatePattern> own, int parts, boolean onlyOwn, Conventions conventions) {
        this.calendar = conventions.calendar();
        this.parts = parts;
        this.onlyOwn = onlyOwn;
        PatternTables tables = new PatternTables(conventions);
        StandardPatterns patterns = new StandardPatterns(parts, conventions);
        this.own = parsersOf(own, tables);
        this.standard = new Lazy<>(() -> parsersOf(patterns.ofOneLength(), tables));
        this.combined = new Lazy<>(() -> parsersOf(patterns.combinations(false), tables));
        this.zoned = new Lazy<>(() -> parsersOf(patterns.combinations(true), tables));
        this.typed = new Lazy<>(() -> {
            List<DatePattern> ordered = new ArrayList<>(own);
            ordered.addAll(onlyOwn ? List.of() : patterns.orders());
            TypedDateParser dates = Parts.any(parts, Parts.DATE)
                    ? new TypedDateParser(ordered, !onlyOwn, patterns.writesDayFirst(), calendar)
                    : null;
            return new LenientDateParser(ordered, onlyOwn ? List.of() : patterns.wordings(), dates, conventions);
        });
    }

    private static List<ExactDateParser> parsersOf(List<DatePattern> patterns, PatternTables tables) {
        return patterns.stream()
                .distinct()
                .map(pattern -> new ExactDateParser(pattern, tables))
                .toList();
    }

    CalendarSystem calendar() {
        return calendar;
    }

    /** The text as the format that was asked for prints it. */
    @Nullable
    ParsedFields readOwn(DateParseContext context) {
        return readAny(own, context);
    }

    /** The text as another standard format prints it, or as people type it. */
    @Nullable
    ParsedFields readOther(DateParseContext context) {
        boolean time = Parts.any(parts, Parts.TIME);
        boolean zoneNames = Parts.any(parts, Parts.ZONE);
        if (onlyOwn) {
            return readTyped(context, zoneNames);
        }
        ParsedFields fields = readAny(standard.get(), context);
        if (fields == null) {
            fields = readTyped(context, zoneNames);
        }
        if (fields == null && time) {
            fields = readAny(combined.get(), context);
        }
        // Loading the names of all zones takes long, so only a word that is nothing else leads to it.
        if (fields == null && time && !context.knownWords) {
            fields = readAny(zoned.get(), context);
            fields = fields != null || zoneNames ? fields : readTyped(context, true);
        }
        return fields;
    }

    private @Nullable ParsedFields readTyped(DateParseContext context, boolean zoneNames) {
        boolean cyclic = Parts.any(parts, Parts.DATE) && Calendars.isCyclic(calendar.id());
        return cyclic ? null : typed.get().read(context, zoneNames);
    }

    private @Nullable ParsedFields readAny(List<ExactDateParser> parsers, DateParseContext context) {
        for (ExactDateParser parser : parsers) {
            ParsedFields fields = parser.read(context);
            if (fields != null && (onlyOwn || !fields.oddYear)) {
                return fields;
            }
        }
        return null;
    }
}
