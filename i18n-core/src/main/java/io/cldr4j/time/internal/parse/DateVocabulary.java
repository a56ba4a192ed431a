package io.cldr4j.time.internal.parse;

import com.ibm.icu.text.DateFormatSymbols;
import io.cldr4j.internal.typed.TypedWords;
import io.cldr4j.time.internal.data.Calendars;
import io.cldr4j.time.internal.data.Conventions;
import io.cldr4j.time.internal.data.Cycle;
import io.cldr4j.time.internal.data.FieldNames;
import io.cldr4j.time.internal.data.OtherNames;
import io.cldr4j.time.internal.parse.DateWord.Meaning;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.Parts;
import io.cldr4j.time.internal.pattern.PatternField;
import io.cldr4j.time.internal.pattern.PatternLiteral;
import io.cldr4j.time.internal.pattern.PatternToken;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words and signs that people put in a locale's dates and times: CLDR's, and then those of {@link TypedWords}. */
final class DateVocabulary {

    private static final int SHORTEST_START = 3;
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{M}]+");
    private static final Pattern WORDS = Pattern.compile("[\\p{L}\\p{M}0-9]");

    private final Map<Character, Map<String, DateWord>> byInitial = new HashMap<>();
    private final StringBuilder signs = new StringBuilder(" .,:/-()");
    private final Conventions conventions;

    /** @param parts whether the text is to hold a date, a time or both */
    DateVocabulary(List<DatePattern> patterns, int parts, Conventions conventions) {
        this.conventions = conventions;
        patterns.forEach(this::addLiterals);
        if (Parts.any(parts, Parts.DATE)) {
            addNames();
            addDateWords();
        }
        if (Parts.any(parts, Parts.TIME)) {
            DayPeriodWords.addTo(this, conventions);
            addTimeWords();
        }
        if (Parts.any(parts, Parts.DATE) && Parts.any(parts, Parts.TIME)) {
            signs.append('@');
            word("T").add(Meaning.FILLER, 0);
        }
        if (Parts.any(parts, Parts.DATE)) {
            addWeekdayStarts();
        }
    }

    /** What follows an hour or a minute, or a field that stands alone as in "y年", is that field's unit. */
    private void addLiterals(DatePattern pattern) {
        boolean units = pattern.fields().size() == 1 || !Parts.any(pattern.needs(), Parts.DATE);
        long before = DateWord.ANY_FIELD;
        for (PatternToken token : pattern.tokens()) {
            if (token instanceof PatternField field) {
                before = DateWord.bitOf(field.kind());
            } else if (token instanceof PatternLiteral literal) {
                List<DateWord> words = addFillers(literal.text());
                if (!words.isEmpty()) {
                    words.get(0).add(Meaning.FOLLOWS, before);
                    if (units && Long.bitCount(before) == 1) {
                        words.get(0).add(Meaning.UNIT, before);
                    }
                }
            }
        }
    }

    private List<DateWord> addFillers(String literal) {
        String folded = new FoldedText(literal).text;
        signs.append(WORDS.matcher(folded).replaceAll(""));
        return NOT_A_WORD
                .splitAsStream(folded)
                .filter(text -> !text.isEmpty())
                .map(text -> word(text).add(Meaning.FILLER, 0))
                .toList();
    }

    private void addNames() {
        DateFormatSymbols symbols = new DateFormatSymbols(conventions.locale());
        for (int context : List.of(DateFormatSymbols.FORMAT, DateFormatSymbols.STANDALONE)) {
            for (int width : List.of(DateFormatSymbols.ABBREVIATED, DateFormatSymbols.WIDE)) {
                String[] months = symbols.getMonths(context, width);
                for (int index = 0; index < months.length; index++) {
                    addMonth(months[index], ParsedFields.bit(index));
                }
            }
        }
        for (PatternField field : DatePattern.ofCldr("EEE EEEE EEEEEE ccc cccc").fields()) {
            List<String> names = FieldNames.of(field, Cycle.WEEKDAY, conventions);
            for (int index = 0; index < names.size(); index++) {
                // The shortest names are mere letters in some languages, or are an era's or a month's too.
                if (field.width() < 6 || isNewWordOfTwoLetters(names.get(index))) {
                    word(names.get(index)).add(Meaning.WEEKDAY, ParsedFields.bit(index));
                }
            }
        }
        for (String[] eras : List.of(symbols.getEras(), symbols.getEraNames(), symbols.getNarrowEras())) {
            for (int index = 0; index < eras.length; index++) {
                word(Objects.requireNonNullElse(eras[index], "")).add(Meaning.ERA, index);
            }
        }
        OtherNames.eraVariants(conventions).forEach(era -> word(era.getKey()).add(Meaning.ERA, era.getValue()));
    }

    private boolean isNewWordOfTwoLetters(String name) {
        FoldedText text = new FoldedText(name);
        return text.text.codePoints().filter(Character::isLetter).count() == 2 && at(text, 0) == null;
    }

    private void addMonth(String name, long month) {
        startsOf(word(name).add(Meaning.MONTH, month).key)
                .forEach(start -> word(start).add(Meaning.MONTH_START, month));
    }

    /** English names are typed everywhere. They yield to the locale's words, and put the Finnish "mar" in doubt. */
    private void addEnglishMonth(Month month) {
        String key = FoldedText.key(month.name());
        Stream.concat(startsOf(key), Stream.of(key))
                .forEach(name -> word(name).add(Meaning.MONTH_START, ParsedFields.bit(month.ordinal())));
    }

    /** "Tues" and the Portuguese "quarta", unless they are other words already. */
    private void addWeekdayStarts() {
        List<String> names = FieldNames.of(new PatternField('E', 4), Cycle.WEEKDAY, conventions);
        Map<String, Long> days = new HashMap<>();
        for (int index = 0; index < names.size(); index++) {
            long day = ParsedFields.bit(index);
            startsOf(FoldedText.key(names.get(index))).forEach(start -> days.merge(start, day, (a, b) -> a | b));
        }
        days.forEach((start, day) -> {
            // Only in scripts with case do spaces show where a word ends.
            if (Long.bitCount(day) == 1
                    && Character.isLowerCase(start.charAt(0))
                    && !byInitial.getOrDefault(start.charAt(0), Map.of()).containsKey(start)) {
                word(start).add(Meaning.WEEKDAY, day);
            }
        });
    }

    /** The ways to cut a name short. */
    private static Stream<String> startsOf(String key) {
        return key.chars().allMatch(Character::isLetter)
                ? IntStream.range(SHORTEST_START, key.length()).mapToObj(length -> key.substring(0, length))
                : Stream.empty();
    }

    private void addDateWords() {
        if (Calendars.hasIsoMonths(conventions.calendar().id())) {
            // What follows an ordinal day: the "th" of "30th".
            FieldNames.of(new PatternField('d', 3), Cycle.DAY, conventions).stream()
                    .filter(name -> name.codePoints().anyMatch(Character::isDigit))
                    .distinct()
                    .forEach(name -> addFillers(name).forEach(word -> word.add(Meaning.UNIT, DateWord.bitOf('d'))));
            for (int month = 0; month < 12; month++) {
                addEnglishMonth(Month.of(month + 1));
                for (DateWord word : typed("month-" + (month + 1))) {
                    word.add(Meaning.MONTH, ParsedFields.bit(month));
                }
            }
        }
        for (DayOfWeek day : DayOfWeek.values()) {
            typed("weekday-" + day.getValue())
                    .forEach(word -> word.add(Meaning.WEEKDAY, ParsedFields.bit(day.ordinal())));
        }
        typed("date-word").forEach(word -> word.add(Meaning.FILLER, 0).add(Meaning.FOLLOWS, DateWord.ANY_FIELD));
        addUnits("day", 'd');
        typed("first-year").forEach(word -> word.add(Meaning.NUMBER, 1).add(Meaning.UNIT, DateWord.bitOf('y')));
    }

    private void addTimeWords() {
        for (DateWord word : typed("at")) {
            word.add(Meaning.FILLER, 0).add(Meaning.AT, 0).add(Meaning.FOLLOWS, DateWord.ANY_FIELD);
        }
        addUnits("hour", 'H');
        addUnits("minute", 'm');
        addUnits("second", 's');
        typed("half-past").forEach(word -> word.add(Meaning.NUMBER, 30).add(Meaning.UNIT, DateWord.bitOf('m')));
    }

    private void addUnits(String kind, char field) {
        typed(kind).forEach(word -> word.add(Meaning.FILLER, 0).add(Meaning.UNIT, DateWord.bitOf(field)));
    }

    /** The data file's words of one kind. The caller gives each a meaning. */
    List<DateWord> typed(String kind) {
        return TypedWords.of(conventions.locale(), kind).stream()
                .map(this::word)
                .toList();
    }

    /** The word of this spelling, to which the caller gives a meaning. One that is only digits is not kept. */
    DateWord word(String name) {
        String key = FoldedText.key(name);
        return key.chars().allMatch(Character::isDigit)
                ? new DateWord(key)
                : byInitial
                        .computeIfAbsent(key.charAt(0), initial -> new HashMap<>())
                        .computeIfAbsent(key, DateWord::new);
    }

    /** The longest word at this index. */
    @Nullable
    DateWord at(FoldedText text, int start) {
        DateWord longest = null;
        int end = start;
        for (DateWord word :
                byInitial.getOrDefault(text.text.charAt(start), Map.of()).values()) {
            int found = text.endOf(word.key, start);
            // The "p m" of "4 p May" is no word.
            boolean borrows = found - start > word.key.length() && text.isWithinWord(found);
            if (found > end && !borrows) {
                end = found;
                longest = word;
            }
        }
        return longest;
    }

    boolean hasManyEras() {
        return conventions.calendar().id().equals("japanese");
    }

    boolean isSign(char c) {
        return signs.indexOf(String.valueOf(c)) >= 0;
    }
}
