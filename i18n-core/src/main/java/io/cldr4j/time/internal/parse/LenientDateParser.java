package io.cldr4j.time.internal.parse;

import io.cldr4j.time.internal.data.Conventions;
import io.cldr4j.time.internal.data.Cycle;
import io.cldr4j.time.internal.data.ZoneTexts;
import io.cldr4j.time.internal.parse.DateWord.Meaning;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.Parts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a date or time as people type it. Only the order of day, month and year comes from the locale's patterns;
 * punctuation, case and the length of names are free.
 */
final class LenientDateParser {

    private static final int DATE_ITEMS = 3;

    private final DateVocabulary vocabulary;
    private final ZoneTexts zones;
    private final @Nullable TypedDateParser dates;
    private final @Nullable TypedTimeParser times;

    /**
     * @param patterns the pattern that was asked for, then any others whose words and orders are welcome
     * @param wordings patterns of which only the words are
     * @param dates null if the text is a time alone
     */
    LenientDateParser(
            List<DatePattern> patterns,
            List<DatePattern> wordings,
            @Nullable TypedDateParser dates,
            Conventions conventions) {
        int parts = patterns.get(0).needs();
        List<DatePattern> all = new ArrayList<>(patterns);
        all.addAll(wordings);
        this.vocabulary = new DateVocabulary(all, parts, conventions);
        this.zones = new ZoneTexts(conventions.locale());
        this.dates = dates;
        this.times = Parts.any(parts, Parts.TIME) ? new TypedTimeParser(all, dates != null) : null;
    }

    /**
     * Null if the text has no shape of a date or time.
     *
     * @param zoneNames whether to look for a zone's name, for which ICU loads all of the locale's
     */
    @Nullable
    ParsedFields read(DateParseContext context, boolean zoneNames) {
        ParsedFields anywhere = new ParsedFields();
        DateTokenScanner.ZoneSyntax syntax = times == null ? null : new DateTokenScanner.ZoneSyntax(zones, zoneNames);
        List<DateToken> scanned = new DateTokenScanner(context, vocabulary, syntax, anywhere).scan();
        context.knownWords = scanned != null;
        if (scanned == null || scanned.get(0).isAfter(":/-")) {
            return null;
        }
        List<DateToken> items = withDatesSplit(scanned);
        ParsedFields fields = read(items, anywhere, context);
        if (fields == null) {
            fields = readWithWeekday(items, anywhere, context);
        }
        return items.get(items.size() - 1).isAfter(":/-") ? null : fields;
    }

    private List<DateToken> withDatesSplit(List<DateToken> scanned) {
        List<DateToken> items = new ArrayList<>();
        for (DateToken item : scanned) {
            List<DateToken> three = dates == null || item.isAfter(".,") ? null : dates.split(item);
            items.addAll(three == null ? List.of(item) : three);
        }
        return items;
    }

    /** The Spanish "mar" is March, and Tuesday too. */
    private @Nullable ParsedFields readWithWeekday(
            List<DateToken> items, ParsedFields anywhere, DateParseContext context) {
        for (DateToken item : items) {
            DateWord month = item.month();
            if (month != null && month.can(Meaning.WEEKDAY)) {
                List<DateToken> rest = new ArrayList<>(items);
                rest.remove(item);
                anywhere.allow(Cycle.WEEKDAY, month.value(Meaning.WEEKDAY));
                return read(rest, anywhere, context);
            }
        }
        return null;
    }

    private @Nullable ParsedFields read(List<DateToken> items, ParsedFields anywhere, DateParseContext context) {
        int end = items.size() - 1;
        if (dates == null) {
            ParsedFields fields = anywhere.copy();
            return times != null && times.read(items, 0, end, fields, context) ? fields : null;
        }
        ParsedFields fields =
                end == 0 || startsWithEraLetter(items.get(0)) ? null : dates.read(items, anywhere, context);
        if (fields != null) {
            context.failedAt(items.get(DATE_ITEMS).position());
            if (times == null
                    ? end == DATE_ITEMS
                    : (end == DATE_ITEMS || startsTime(items.get(DATE_ITEMS - 1), items.get(DATE_ITEMS)))
                            && times.read(items, DATE_ITEMS, end, fields, context)) {
                return fields;
            }
        }
        int date = end - DATE_ITEMS;
        if (times == null || date < 1 || !startsDate(items.get(date))) {
            return null;
        }
        fields = dates.read(items.subList(date, items.size()), anywhere, context);
        return fields != null && times.read(items, 0, date, fields, context) ? fields : null;
    }

    /** When a field is missing, no part of the time may stand in for it: "May 1 12:10 pm", "May 1, 10-11 pm". */
    private static boolean startsTime(DateToken last, DateToken item) {
        if (last.hasDigits(4, 4) || !item.words().isEmpty()) {
            return true;
        }
        if (!item.isAfter("-") || last.isJoined()) {
            return item.isAfter("-") || !item.isJoined();
        }
        boolean hour = last.hasDigits(1, 2) && !last.digits().startsWith("0") && !item.isAfter(".");
        return !(hour && item.hasDigits(1, 2) && last.value() < Math.max(13, item.value()));
    }

    /** The letter of "H28/5/18" is no hour's, but the era of another calendar. */
    private static boolean startsWithEraLetter(DateToken first) {
        return first.words().stream().anyMatch(word -> word.key.matches("[hst]") && !word.can(Meaning.AT));
    }

    /** Likewise for "16h05 mai 2027". */
    private static boolean startsDate(DateToken item) {
        return item.isAfter(" ,") || !item.hasDigits(1, 2) || item.isMarkedAs('y') || item.isMarkedAs('d');
    }
}
