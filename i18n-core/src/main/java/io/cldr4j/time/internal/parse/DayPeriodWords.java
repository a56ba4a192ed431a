package io.cldr4j.time.internal.parse;

import io.cldr4j.time.internal.data.Conventions;
import io.cldr4j.time.internal.data.Cycle;
import io.cldr4j.time.internal.data.FieldNames;
import io.cldr4j.time.internal.data.OtherNames;
import io.cldr4j.time.internal.parse.DateWord.Meaning;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.PatternField;
import java.util.List;
import java.util.Map;

/** Gives a vocabulary the names of the parts of the day, and the hours that each stands for. */
final class DayPeriodWords {

    private static final long AM = hours(0, 11);
    private static final long PM = hours(12, 23);

    private DayPeriodWords() {}

    static void addTo(DateVocabulary vocabulary, Conventions conventions) {
        for (PatternField field : DatePattern.ofCldr("a aaaa aaaaa B BBBB").fields()) {
            List<String> names = FieldNames.of(field, Cycle.HOUR, conventions);
            for (int index = 0; index < names.size(); index++) {
                Meaning meaning = field.width() == 5 ? Meaning.SHORT_PERIOD : Meaning.PERIOD;
                vocabulary.word(names.get(index)).add(meaning, ParsedFields.bit(index == FieldNames.NOON ? 12 : index));
            }
        }
        List<String> printed = FieldNames.of(new PatternField('B', 1), Cycle.HOUR, conventions);
        Map<String, String> abbreviated = OtherNames.dayPeriods("format", "abbreviated", conventions);
        for (String context : List.of("format", "stand-alone")) {
            for (String width : List.of("abbreviated", "wide")) {
                OtherNames.dayPeriods(context, width, conventions)
                        .forEach((key, name) ->
                                add(vocabulary.word(name), key, hoursOf(abbreviated.getOrDefault(key, ""), printed)));
            }
        }
        for (String key : List.of("am", "pm", "noon", "midnight", "morning", "afternoon", "evening", "night")) {
            vocabulary.typed(key).forEach(word -> add(word, key, 0));
        }
        // These are typed in many places where CLDR does not print them.
        vocabulary.word("am").add(Meaning.SHORT_PERIOD, AM);
        vocabulary.word("pm").add(Meaning.SHORT_PERIOD, PM);
    }

    private static long hoursOf(String name, List<String> printed) {
        long hours = 0;
        for (int hour = 0; hour < FieldNames.NOON; hour++) {
            hours |= printed.get(hour).equals(name) ? ParsedFields.bit(hour) : 0;
        }
        return hours;
    }

    /** @param hours those for which the locale prints the period of this key */
    private static void add(DateWord word, String key, long hours) {
        String period = key.replaceFirst("[^a-z].*", "");
        switch (period) {
            case "am", "pm" -> word.add(Meaning.PERIOD, period.equals("am") ? AM : PM);
            case "noon", "midnight" -> {
                long hour = ParsedFields.bit(period.equals("noon") ? 12 : 0);
                word.add(Meaning.PERIOD, hour).add(Meaning.POINT, hour);
            }
            default -> word.add(Meaning.PERIOD, hours).add(Meaning.WIDER_PERIOD, wider(period, hours));
        }
    }

    /** Only hours that the period cannot be taken to mean twelve hours away. */
    private static long wider(String period, long hours) {
        boolean untilMidnight = (hours & hours(23, 23)) != 0;
        boolean midday = (hours & hours(12, 12)) != 0 && Long.bitCount(hours) <= 2;
        return switch (period) {
            case "morning" -> hours(1, 11);
            case "afternoon" -> midday ? hours(11, 15) : hours(12, 21);
            // Where the evening lasts until midnight it does for the night too, and "4" may be either.
            case "evening" -> untilMidnight ? hours(17, 23) | hours(0, 0) : hours(16, 23);
            case "night" -> untilMidnight ? hours(19, 23) | hours(0, 4) : hours(22, 23) | hours(0, 5);
            default -> 0;
        };
    }

    static long hours(int first, int last) {
        return (1L << (last + 1)) - (1L << first);
    }
}
