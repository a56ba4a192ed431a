package io.cldr4j.time.internal.parse;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/** One word of a locale's dates and times, with all that it can mean. It changes only while its vocabulary is built. */
final class DateWord {

    /** What a word can be. Unless its place says otherwise, a word is the first of these that it can be. */
    enum Meaning {
        /** The value has a bit for each month of that name. */
        MONTH,
        /** The value has a bit for each hour that CLDR gives the day period. */
        PERIOD,
        /** A number in words, such as the "half" of "3時半". */
        NUMBER,
        /** A word that adds no value, such as "at", "de" or "年". */
        FILLER,
        /** A day period so short that it may as well be another word: "a", "p", "am". */
        SHORT_PERIOD,
        /** The value is ICU's number of the era. */
        ERA,
        WEEKDAY,
        MONTH_START,

        // The rest qualify one of the above.

        /** The hours for which people use a day period, beyond CLDR's: 5 is not yet "in the evening" there. */
        WIDER_PERIOD,
        /** The hour of a day period that is a time by itself: noon or midnight. */
        POINT,
        /** A word that says what the number before it is, such as "年" or "Uhr". */
        UNIT,
        /** The value has the {@linkplain #bitOf bit} of each field that a filler can follow. */
        FOLLOWS,
        /** A word that introduces a time. */
        AT
    }

    /** The fields that a number can be. */
    static final String FIELDS = "yMdHms";

    static final long ANY_FIELD = (1L << FIELDS.length()) - 1;

    /** As {@link FoldedText#key} spells it. */
    final String key;

    private final Map<Meaning, Long> values = new EnumMap<>(Meaning.class);

    DateWord(String key) {
        this.key = key;
    }

    /** The bit for one of {@link #FIELDS}; 0 for any other symbol. */
    static long bitOf(char field) {
        return ParsedFields.bit(FIELDS.indexOf(field));
    }

    /** Of two eras with one name the later counts. All other values are sets. */
    DateWord add(Meaning meaning, long value) {
        values.merge(meaning, value, (known, more) -> meaning == Meaning.ERA ? more : known | more);
        return this;
    }

    boolean can(Meaning meaning) {
        return values.containsKey(meaning);
    }

    long value(Meaning meaning) {
        return values.getOrDefault(meaning, 0L);
    }

    Meaning firstMeaning() {
        return Collections.min(values.keySet());
    }

    boolean isUnitOf(char field) {
        return can(Meaning.UNIT) && (value(Meaning.UNIT) & bitOf(field)) != 0;
    }

    /** Whether the number before this word can be that field. */
    boolean canFollow(char field) {
        return !can(Meaning.UNIT) || ((value(Meaning.UNIT) | value(Meaning.FOLLOWS)) & bitOf(field)) != 0;
    }

    long months() {
        return can(Meaning.MONTH) ? value(Meaning.MONTH) : value(Meaning.MONTH_START);
    }

    long hours() {
        return can(Meaning.PERIOD) ? value(Meaning.PERIOD) : value(Meaning.SHORT_PERIOD);
    }
}
