package io.cldr4j.time.internal.parse;

import com.ibm.icu.text.TimeZoneFormat;
import io.cldr4j.time.internal.data.Cycle;
import io.cldr4j.time.internal.data.ZoneTexts;
import io.cldr4j.time.internal.parse.DateWord.Meaning;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits one typed text into its numbers and month names, whose order matters. A weekday, an era and a zone may stand
 * anywhere, so they go straight to the fields.
 */
final class DateTokenScanner {

    /** Where a text may name a zone. */
    record ZoneSyntax(ZoneTexts zones, boolean names) {}

    private static final int MOST_ITEMS = 8;

    /** The apostrophe of "May 1, '27". */
    private static final DateWord SHORT_YEAR = new DateWord("'").add(Meaning.UNIT, DateWord.bitOf('y'));

    private final DateParseContext context;
    private final DateVocabulary vocabulary;
    private final @Nullable ZoneSyntax zoneSyntax;
    private final ParsedFields fields;
    private final FoldedText folded;
    private final List<DateToken> items = new ArrayList<>();
    private final StringBuilder signs = new StringBuilder();
    private final List<DateWord> words = new ArrayList<>();

    /** Whether nothing but signs stands between the last number and here. */
    private boolean afterNumber;

    /** Where the last word ends that was no month's or weekday's name. */
    private int endOfSmallWord = -1;

    private int at;

    DateTokenScanner(
            DateParseContext context, DateVocabulary vocabulary, @Nullable ZoneSyntax zoneSyntax, ParsedFields fields) {
        this.context = context;
        this.vocabulary = vocabulary;
        this.zoneSyntax = zoneSyntax;
        this.fields = fields;
        this.folded = new FoldedText(context.text);
    }

    /** The items, ending in one for the end; null if the text has something that is no part of a date. */
    @Nullable
    List<DateToken> scan() {
        while (at < folded.text.length()) {
            if (items.size() > MOST_ITEMS || !step()) {
                context.failedAt(folded.origin(at));
                return null;
            }
        }
        addItem("", null, null, at);
        return items;
    }

    private boolean step() {
        DateWord word = vocabulary.at(folded, at);
        int wordEnd = word == null ? at : folded.endOf(word.key, at);
        char c = folded.text.charAt(at);
        // A zone's name may start with a short word, such as the "h" of "heure d'été".
        boolean wholeWord = word != null && (wordEnd == folded.text.length() || !isLetter(wordEnd));
        if (isLetter(at) && (!wholeWord || (zoneSyntax != null && zoneSyntax.names)) && readZone(wordEnd)) {
            return true;
        } else if (word != null) {
            return take(word, meaningOf(word), wordEnd);
        } else if (folded.isDigit(at)) {
            int end = folded.endOfDigits(at);
            addItem(folded.text.substring(at, end), null, null, end);
            return true;
        } else if (c == '\'' && at > 0 && folded.endOfDigits(at + 1) == at + 3 && !items.isEmpty() && !isElision()) {
            addItem(folded.text.substring(at + 1, at + 3), null, SHORT_YEAR, at + 3);
            return true;
        } else if (!vocabulary.isSign(c) || (c != ' ' && at > 0 && folded.text.charAt(at - 1) == c)) {
            return false;
        }
        signs.append(c);
        at++;
        return true;
    }

    /** The apostrophe of the Catalan "l'11", or one between numbers. */
    private boolean isElision() {
        return at == endOfSmallWord || folded.isDigit(at - 1);
    }

    private Meaning meaningOf(DateWord word) {
        Meaning first = word.firstMeaning();
        // The era in "1736 AM" and in the Japanese "H26", though "4 AM" and "16h05" have the same words.
        boolean era = (first == Meaning.PERIOD || word.key.equals("am"))
                ? followsYear()
                : first == Meaning.FILLER && vocabulary.hasManyEras() && (at == 0 || !folded.isDigit(at - 1));
        if (era && fields.era < 0 && word.can(Meaning.ERA)) {
            return Meaning.ERA;
        }
        // The weekday in "3日(月)", in "Th 1 May", and in the Catalan "dc. 28 de nov.", where "dC" is the era.
        boolean eraOrUnit = first == Meaning.ERA || (first == Meaning.FILLER && word.can(Meaning.UNIT));
        boolean weekday = eraOrUnit && word.can(Meaning.WEEKDAY);
        return weekday && (items.isEmpty() || signs.indexOf("(") >= 0) ? Meaning.WEEKDAY : first;
    }

    private boolean followsYear() {
        return afterNumber
                && signs.toString().isBlank()
                && items.get(items.size() - 1).hasDigits(4, 4);
    }

    private boolean isLetter(int index) {
        return Character.isLetter(folded.text.codePointAt(index));
    }

    private boolean readZone(int wordEnd) {
        if (zoneSyntax == null || fields.zone != null) {
            return false;
        }
        int start = folded.origin(at);
        NamedZone zone = zoneSyntax.names
                ? NamedZone.read(context, start, TimeZoneFormat.Style.SPECIFIC_LONG, zoneSyntax.zones)
                : NamedZone.readOffset(context.text, start, zoneSyntax.zones);
        int end = zone == null ? at : folded.indexOf(start + zone.name().length());
        if (end <= wordEnd || (end < folded.text.length() && folded.text.charAt(end) < 128 && isLetter(end))) {
            return false;
        }
        fields.zone = zone;
        afterNumber = false;
        at = end;
        return true;
    }

    private boolean take(DateWord word, Meaning meaning, int end) {
        boolean name = meaning == Meaning.MONTH || meaning == Meaning.MONTH_START || meaning == Meaning.WEEKDAY;
        boolean month = name && meaning != Meaning.WEEKDAY;
        // "1stMay" is two words, but "PST" is not "p" and "st".
        if (!month && at == endOfSmallWord && folded.isWithinWord(at)) {
            return false;
        }
        switch (meaning) {
            case MONTH, MONTH_START -> addItem("", word, null, end);
            case NUMBER -> addItem(Long.toString(word.value(Meaning.NUMBER)), null, word, end);
            case ERA -> {
                if (fields.era >= 0) {
                    return false;
                }
                fields.era = (int) word.value(Meaning.ERA);
            }
            case WEEKDAY -> {
                // The Thai era "พ.ศ." is no Wednesday and Friday.
                if (!fields.permits(Cycle.WEEKDAY, word.value(Meaning.WEEKDAY))) {
                    return false;
                }
                fields.allow(Cycle.WEEKDAY, word.value(Meaning.WEEKDAY));
            }
            default -> {
                // "1736 AM" has an era that this calendar lacks; "2027 AM 8:30" has not.
                if (meaning != Meaning.FILLER
                        && word.key.equals("am")
                        && followsYear()
                        && Math.abs(items.get(items.size() - 1).value() - context.today.getYear()) > 100) {
                    return false;
                }
                addWord(word);
            }
        }
        endOfSmallWord = month ? -1 : end;
        afterNumber = false;
        at = end;
        return true;
    }

    private void addWord(DateWord word) {
        // An ordinal's ending may hang on a sign: "1-го", "1:a".
        boolean ending = word.isUnitOf('d') && signs.length() == 1 && "-:".contains(signs);
        if (afterNumber && word.can(Meaning.UNIT) && (ending || signs.toString().isBlank())) {
            items.add(items.remove(items.size() - 1).withUnit(word));
            signs.setLength(0);
        }
        words.add(word);
    }

    private void addItem(String digits, @Nullable DateWord month, @Nullable DateWord unit, int end) {
        items.add(new DateToken(digits, month, signs.toString(), List.copyOf(words), unit, folded.origin(at)));
        signs.setLength(0);
        words.clear();
        afterNumber = unit == null && !digits.isEmpty();
        at = end;
    }
}
