package io.cldr4j.time.internal.parse;

import io.cldr4j.time.internal.parse.DateWord.Meaning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A number or a month's name in a typed text, or the text's end, with what stands before it.
 *
 * @param digits the number in ASCII; empty for a name and for the end
 * @param signs the punctuation and spaces since the item before
 * @param words the fillers and day periods that stand there too
 * @param unit the word after the number, if it says what the number is
 * @param position the index in the original text
 */
record DateToken(
        String digits,
        @Nullable DateWord month,
        String signs,
        List<DateWord> words,
        @Nullable DateWord unit,
        int position) {

    DateToken withUnit(DateWord word) {
        return new DateToken(digits, month, signs, words, word, position);
    }

    boolean hasDigits(int least, int most) {
        return digits.length() >= least && digits.length() <= most;
    }

    int value() {
        return Integer.parseInt(digits);
    }

    boolean isAfter(String anyOfSigns) {
        return signs.chars().anyMatch(sign -> anyOfSigns.indexOf(sign) >= 0);
    }

    boolean isAfter(Meaning meaning) {
        return words.stream().anyMatch(word -> word.can(meaning));
    }

    /** Whether one sign, and nothing else, ties this to the item before. */
    boolean isJoined() {
        return words.isEmpty() && signs.length() == 1 && isAfter(".:/-");
    }

    boolean isMarkedAs(char field) {
        return unit != null && unit.isUnitOf(field);
    }

    /** Whether the unit allows it. One after joined numbers, as in "16:05 Uhr", belongs to them all. */
    boolean canBe(char field) {
        return unit == null || unit.canFollow(field) || (!isSpelledOut() && (isJoined() || hasDigits(4, 4)));
    }

    boolean isSpelledOut() {
        return unit != null && unit.can(Meaning.NUMBER);
    }
}
