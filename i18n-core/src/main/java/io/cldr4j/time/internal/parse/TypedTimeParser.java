package io.cldr4j.time.internal.parse;

import io.cldr4j.time.internal.data.Cycle;
import io.cldr4j.time.internal.parse.DateWord.Meaning;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.PatternField;
import java.util.List;
import java.util.Optional;

/** Reads the time among the items of a typed text, with the day periods around it. */
final class TypedTimeParser {

    private static final long SMALL_HOURS = DayPeriodWords.hours(0, 5);

    /** Whether the locale writes the day period before the hour. */
    private final boolean periodFirst;

    private final boolean twelveHours;
    private final boolean withDate;

    TypedTimeParser(List<DatePattern> patterns, boolean withDate) {
        this.periodFirst = patterns.stream().anyMatch(TypedTimeParser::hasPeriodFirst);
        this.twelveHours = patterns.get(0).has("hK");
        this.withDate = withDate;
    }

    private static boolean hasPeriodFirst(DatePattern pattern) {
        return pattern.fields().stream()
                .filter(field -> field.is("ahK"))
                .map(PatternField::symbol)
                .findFirst()
                .equals(Optional.of('a'));
    }

    /** Whether the items from one index up to another are a time. */
    boolean read(List<DateToken> items, int from, int to, ParsedFields fields, DateParseContext context) {
        context.failedAt(items.get(from).position());
        if (from == to) {
            return readNoonOrMidnight(items, fields);
        }
        DateToken hour = items.get(from);
        if (!hour.hasDigits(1, 2) || !hour.canBe('H')) {
            return false;
        }
        for (int i = from + 1; i < to; i++) {
            context.failedAt(items.get(i).position());
            if (!readBelowHour(i - from, items.get(i - 1), items.get(i), fields)) {
                return false;
            }
        }
        context.failedAt(items.get(to).position());
        boolean period = readHour(items, from, to, fields);
        // An hour alone needs a word to be a time: "4 PM", "16 Uhr", "kl. 16". "At 4" leaves the half of the day open.
        boolean introduced = hour.isAfter(Meaning.AT) && (!twelveHours || hour.value() > 12);
        return to > from + 1 || period || hour.isMarkedAs('H') || introduced;
    }

    private boolean readNoonOrMidnight(List<DateToken> items, ParsedFields fields) {
        List<DateWord> periods = items.stream()
                .flatMap(item -> item.words().stream())
                .filter(word -> isPeriod(word) && !word.can(Meaning.FILLER))
                .toList();
        // Some languages have one word for noon and all the afternoon.
        if (periods.size() != 1
                || !periods.get(0).can(Meaning.POINT)
                || Long.bitCount(periods.get(0).hours()) > 3) {
            return false;
        }
        long hour = periods.get(0).value(Meaning.POINT);
        fields.allow(Cycle.HOUR, hour);
        if (withDate && (hour & SMALL_HOURS) != 0) {
            fields.doubt = "midnight may be at the start or the end of that day";
        }
        return true;
    }

    /** @param place 1 for the minutes, 2 for the seconds and 3 for their fraction */
    private static boolean readBelowHour(int place, DateToken before, DateToken item, ParsedFields fields) {
        if (place > 2) {
            fields.nano = ExactDateParser.nanos(item.digits());
            boolean decimal = item.signs().equals(".") || item.signs().equals(",");
            return place == 3 && !item.digits().isEmpty() && item.words().isEmpty() && decimal;
        }
        boolean afterUnit =
                before.isMarkedAs(place == 1 ? 'H' : 'm') && item.words().size() == 1;
        boolean afterSign = item.words().isEmpty()
                && (item.isAfter(":")
                        || (!item.signs().isEmpty() && !item.signs().endsWith(" ")));
        boolean fits = item.isSpelledOut() || (afterUnit ? item.hasDigits(1, 2) : afterSign && item.hasDigits(2, 2));
        if (!fits || item.isAfter("/,-()@") || !item.canBe(place == 1 ? 'm' : 's')) {
            return false;
        }
        fields.allow(place == 1 ? Cycle.MINUTE : Cycle.SECOND, ParsedFields.bit(item.value()));
        return true;
    }

    /** Sets the hour, and tells whether a day period has a say in it. */
    private boolean readHour(List<DateToken> items, int from, int to, ParsedFields fields) {
        int written = items.get(from).value();
        long hours = ParsedFields.halfDays(written);
        boolean period = false;
        long perhaps = -1;
        for (int i = 0; i < items.size(); i++) {
            for (DateWord word : items.get(i).words()) {
                boolean follows =
                        i == to && (i == items.size() - 1 || items.get(i).isAfter(","));
                if (!isPeriod(word) || (word.can(Meaning.FILLER) && i != to)) {
                    // The German and Welsh "am" introduce a date or a time.
                    continue;
                }
                if (word.can(Meaning.FILLER) ? follows : !isShort(word) || i == to || (i == from && periodFirst)) {
                    hours = narrow(hours, word, fields);
                    period = true;
                } else if (!word.can(Meaning.FILLER) || written <= 12) {
                    perhaps &= word.hours();
                }
            }
        }
        hours = period ? hours : ParsedFields.bit(written);
        if (Long.bitCount(hours) > 1 || (hours != 0 && (hours & perhaps) == 0)) {
            fields.doubt = "the time may be before or after noon";
        }
        fields.allow(Cycle.HOUR, hours);
        return period;
    }

    private long narrow(long hours, DateWord period, ParsedFields fields) {
        if ((hours & period.hours()) != 0) {
            return hours & period.hours();
        }
        long wider = hours & period.value(Meaning.WIDER_PERIOD);
        boolean startsInEvening = (period.hours() & DayPeriodWords.hours(18, 23)) != 0;
        if (withDate && startsInEvening && (wider & SMALL_HOURS) != 0) {
            fields.doubt = "that hour of the night may be on that day or the next";
        }
        return wider;
    }

    private static boolean isPeriod(DateWord word) {
        return word.can(Meaning.PERIOD) || (word.can(Meaning.SHORT_PERIOD) && !word.can(Meaning.UNIT));
    }

    /** Whether the word may be one of the language's own that we do not know, and so counts only in its usual place. */
    private static boolean isShort(DateWord word) {
        return word.key.equals("am") || (!word.can(Meaning.PERIOD) && !word.key.equals("pm"));
    }
}
