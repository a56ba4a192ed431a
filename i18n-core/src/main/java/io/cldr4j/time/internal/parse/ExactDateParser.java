package io.cldr4j.time.internal.parse;

import io.cldr4j.time.internal.data.Calendars;
import io.cldr4j.time.internal.data.Conventions;
import io.cldr4j.time.internal.data.Cycle;
import io.cldr4j.time.internal.data.ZoneTexts;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.PatternField;
import io.cldr4j.time.internal.pattern.PatternLiteral;
import io.cldr4j.time.internal.pattern.PatternToken;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads what one pattern prints, field by field. It never goes back, so its time is linear in the text. */
final class ExactDateParser {

    private static final int MAX_DIGITS = 9;

    private final DatePattern pattern;
    private final Conventions conventions;
    private final String digits;
    private final boolean startsWithYear;
    private final Map<PatternField, List<String>> names = new HashMap<>();

    /** Reads the date fields when one of them is beyond this class. */
    private final @Nullable IcuDateParser icu;

    ExactDateParser(DatePattern given, PatternTables tables) {
        this.conventions = tables.conventions;
        this.pattern = conventions.withNumerals(given);
        this.digits = conventions.digits();
        FieldOrder order = FieldOrder.of(pattern);
        this.startsWithYear = order != null && order.startsWithYear();
        for (PatternField field : pattern.fields()) {
            Cycle cycle = cycleOf(field);
            if (cycle != null && (!isPlainNumber(field) || field.is("Qqec"))) {
                names.put(field, tables.names(field, cycle));
            }
        }
        boolean ours =
                pattern.fields().stream().allMatch(field -> !field.level().isDate() || canRead(field));
        this.icu = ours ? null : tables.dateParser(pattern);
    }

    private @Nullable Cycle cycleOf(PatternField field) {
        return Cycle.of(field, conventions.calendar().id());
    }

    private boolean isPlainNumber(PatternField field) {
        return !field.isText() && !digits.isEmpty() && field.numberSystem() == null;
    }

    private boolean canRead(PatternField field) {
        return Calendars.isIso(conventions.calendar().id())
                && (cycleOf(field) != null || (field.symbol() == 'y' && isPlainNumber(field)));
    }

    /** Null if the text does not have this pattern's shape. */
    @Nullable
    ParsedFields read(DateParseContext context) {
        ParseCursor cursor = new ParseCursor(context.text);
        ParsedFields fields = new ParsedFields();
        List<PatternToken> tokens = pattern.tokens();
        if (!(tokens.get(0) instanceof PatternLiteral)) {
            cursor.skipSpaces();
        }
        boolean matches = true;
        for (int i = 0; matches && i < tokens.size(); i++) {
            if (tokens.get(i) instanceof PatternLiteral literal) {
                matches = cursor.skip(literal.text());
            } else if (tokens.get(i) instanceof PatternField field) {
                matches = (icu != null && field.level().isDate())
                        ? icu.read(field, cursor, fields, context.today)
                        : read(field, touchesNumber(i), cursor, fields, context);
            }
        }
        if (matches) {
            cursor.skipSpaces();
        }
        // People stretch a day period beyond the hours for which it is printed.
        if (matches && cursor.atEnd() && (fields.permits(Cycle.HOUR, -1) || !pattern.has("B"))) {
            return fields;
        }
        context.failedAt(cursor.position);
        return null;
    }

    /** Whether digits follow at once, as in {@code yyyyMMdd}, so that only the width says where the field ends. */
    private boolean touchesNumber(int index) {
        PatternToken next =
                index + 1 < pattern.tokens().size() ? pattern.tokens().get(index + 1) : null;
        return (next instanceof PatternField field && !field.isText())
                || (next instanceof PatternLiteral literal
                        && Character.isDigit(literal.text().charAt(0)));
    }

    private boolean read(
            PatternField field, boolean fixedWidth, ParseCursor cursor, ParsedFields fields, DateParseContext context) {
        List<String> table = names.get(field);
        if (table != null) {
            long indexes = cursor.name(table, field.kind() == 'a');
            if (field.symbol() == 'G') {
                fields.era = indexes == 1 ? 0 : 1;
            }
            fields.allow(Objects.requireNonNull(cycleOf(field)), indexes);
            return indexes != 0;
        } else if (field.kind() == 'z') {
            fields.zone = NamedZone.read(
                    context, cursor.position, ZoneTexts.styleOf(field), new ZoneTexts(conventions.locale()));
            return fields.zone != null && cursor.skip(fields.zone.name());
        }
        int start = cursor.position;
        String number = cursor.digits(mostDigits(field, fixedWidth), digits);
        if (number.isEmpty() || !store(field, number, fields)) {
            cursor.position = start;
            return false;
        }
        return true;
    }

    private static int mostDigits(PatternField field, boolean fixedWidth) {
        return switch (field.symbol()) {
            case 'S' -> field.width();
            case 'A' -> MAX_DIGITS;
            case 'y' -> field.width() == 2 ? 2 : Math.max(field.width(), fixedWidth ? 4 : MAX_DIGITS);
            default -> fixedWidth ? field.width() : 2;
        };
    }

    private boolean store(PatternField field, String number, ParsedFields fields) {
        if (field.symbol() == 'S') {
            fields.nano = nanos(number);
            return true;
        }
        int value = Integer.parseInt(number.substring(Math.max(0, number.length() - MAX_DIGITS)));
        switch (field.symbol()) {
            case 'y' -> {
                boolean era = pattern.has("G");
                fields.year = value;
                fields.shortYear = number.length() == 2 && (field.width() == 2 || !era);
                fields.clippedYear = fields.shortYear && field.width() != 2;
                fields.oddYear = fields.clippedYear && startsWithYear;
                return era || number.length() == 2 || number.length() == Math.max(4, field.width());
            }
            case 'A' -> storeMillisOfDay(value, fields);
            case 'M', 'L' -> fields.allow(Cycle.MONTH, ParsedFields.bit(value - 1));
            case 'd' -> fields.allow(Cycle.DAY, ParsedFields.bit(value - 1));
            case 'H' -> fields.allow(Cycle.HOUR, ParsedFields.bit(value));
            case 'k' -> fields.allow(Cycle.HOUR, ParsedFields.bit(value == 24 ? 0 : value));
            case 'h', 'K' ->
                fields.allow(Cycle.HOUR, value == 0 && !pattern.has("abB") ? 1 : ParsedFields.halfDays(value));
            default -> {
                fields.allow(field.symbol() == 'm' ? Cycle.MINUTE : Cycle.SECOND, ParsedFields.bit(value));
                return number.length() >= field.width();
            }
        }
        return true;
    }

    private static void storeMillisOfDay(int millis, ParsedFields fields) {
        fields.allow(Cycle.HOUR, ParsedFields.bit(millis / 3_600_000));
        fields.allow(Cycle.MINUTE, ParsedFields.bit(millis / 60_000 % 60));
        fields.allow(Cycle.SECOND, ParsedFields.bit(millis / 1000 % 60));
        fields.nano = millis % 1000 * 1_000_000;
    }

    /** The digits after the decimal sign of a second. */
    static int nanos(String fraction) {
        return Integer.parseInt((fraction + "0".repeat(MAX_DIGITS)).substring(0, MAX_DIGITS));
    }
}
