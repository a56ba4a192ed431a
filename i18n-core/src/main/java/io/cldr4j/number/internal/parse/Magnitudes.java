package io.cldr4j.number.internal.parse;

import com.ibm.icu.number.FormattedNumber;
import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.Notation;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.NumberFormatter.UnitWidth;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.ULocale;
import io.cldr4j.internal.BoundedCache;
import io.cldr4j.internal.Lazy;
import io.cldr4j.internal.typed.TypedWords;
import io.cldr4j.number.internal.parse.NumberMark.Kind;
import io.cldr4j.number.internal.print.DigitStyle;
import io.cldr4j.number.internal.print.PrintedNumber;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A locale's words for thousands, millions and so on, as its short and long formats print them.
 *
 * @param units the symbols of everyday units, in their own letter case. "5m" may be five million, or five metres.
 */
record Magnitudes(Set<NumberMark> marks, Lazy<Set<String>> units) {

    private static final BoundedCache<ULocale, Magnitudes> BY_LOCALE = new BoundedCache<>(64, Magnitudes::load);

    /** At one power of ten or another, these fall into every plural category. */
    private static final List<BigDecimal> LEADING_DIGITS = Stream.of(
                    "1.1 1.11 1.2 1.5 2 2.1 2.2 3 4 5 6 7 8".split(" "))
            .map(BigDecimal::new)
            .toList();

    private static final Lazy<Set<String>> INTERNATIONAL_UNITS = new Lazy<>(() -> unitSymbols(ULocale.ROOT));

    private static final int LARGEST_EXPONENT = 19;
    private static final String NO_CURRENCY = "XTS";

    static Magnitudes of(ULocale locale) {
        return BY_LOCALE.get(locale);
    }

    /** Whether the letters of a text are the symbol of a unit. */
    boolean isUnit(String text) {
        return INTERNATIONAL_UNITS.get().contains(letters(text)) || units.get().contains(letters(text));
    }

    private static Magnitudes load(ULocale locale) {
        LocalizedNumberFormatter base = NumberFormatter.withLocale(locale).precision(Precision.unlimited());
        LocalizedNumberFormatter abbreviated = base.notation(Notation.compactShort());
        Set<NumberMark> marks = new LinkedHashSet<>();
        DigitStyle style = DigitStyle.of(base);
        PluralRules plurals = PluralRules.forLocale(locale);
        for (LocalizedNumberFormatter formatter : List.of(
                abbreviated,
                base.notation(Notation.compactLong()),
                abbreviated.unit(Currency.getInstance(NO_CURRENCY)).unitWidth(UnitWidth.ISO_CODE))) {
            for (int exponent = 3; exponent <= LARGEST_EXPONENT; exponent++) {
                BigDecimal power = BigDecimal.ONE.movePointRight(exponent);
                BigDecimal shown = learn(power, formatter.format(power), style, marks);
                for (BigDecimal digits : oneOfEachPlural(shown, plurals)) {
                    BigDecimal value = digits.multiply(power);
                    learn(value, formatter.format(value), style, marks);
                }
            }
        }
        addTypedWords(locale, marks);
        return new Magnitudes(marks, new Lazy<>(() -> unitSymbols(locale)));
    }

    private static void addTypedWords(ULocale locale, Set<NumberMark> marks) {
        for (int exponent = 3; exponent <= LARGEST_EXPONENT; exponent++) {
            BigDecimal factor = BigDecimal.ONE.scaleByPowerOfTen(exponent);
            TypedWords.of(locale, "1e" + exponent).stream()
                    .flatMap(NumberMarks::spellings)
                    .forEach(word -> marks.add(new NumberMark(Affixes.after(word), Kind.MAGNITUDE, factor)));
        }
    }

    /** The word depends only on the plural category of what is shown, so one sample of each is enough. */
    private static Collection<BigDecimal> oneOfEachPlural(BigDecimal shownPower, PluralRules plurals) {
        Map<String, BigDecimal> samples = new LinkedHashMap<>();
        for (BigDecimal digits : LEADING_DIGITS) {
            samples.putIfAbsent(plurals.select(digits.multiply(shownPower).doubleValue()), digits);
        }
        // Exactly one may have a pattern of its own, and so stands for no other number.
        if (shownPower.compareTo(BigDecimal.ONE) > 0) {
            samples.remove(plurals.select(shownPower.doubleValue()));
        }
        return samples.values();
    }

    /** Adds the marks of a printed value, and returns the number that it shows: 10 for "10K". */
    private static BigDecimal learn(
            BigDecimal value, FormattedNumber formatted, DigitStyle style, Set<NumberMark> marks) {
        PrintedNumber sample = PrintedNumber.of(formatted);
        if (!sample.hasDigits()) {
            marks.add(
                    new NumberMark(Affixes.before(formatted.toString().replace(NO_CURRENCY, "")), Kind.NUMBER, value));
            return BigDecimal.ONE;
        }
        BigDecimal shown = sample.shown(style);
        BigDecimal factor = value.divide(shown).stripTrailingZeros();
        if (factor.compareTo(BigDecimal.ONE) > 0) {
            String prefix = sample.prefix().replace(NO_CURRENCY, "");
            NumberMarks.spellings(sample.suffix().replace(NO_CURRENCY, ""))
                    .map(suffix -> Affixes.of(prefix, suffix, ""))
                    .filter(affixes -> !(affixes.prefix() + affixes.suffix()).isEmpty())
                    .forEach(affixes -> marks.add(new NumberMark(affixes, Kind.MAGNITUDE, factor)));
        }
        return shown;
    }

    private static Set<String> unitSymbols(ULocale locale) {
        // The litre has two symbols everywhere, of which CLDR gives each locale one.
        Set<String> symbols = new HashSet<>(List.of("l", "L"));
        for (String unit : List.of("meter", "mile", "liter", "gram", "tonne", "hour", "minute", "byte")) {
            for (UnitWidth width : List.of(UnitWidth.SHORT, UnitWidth.NARROW)) {
                symbols.add(letters(NumberFormatter.withLocale(locale)
                        .unit(MeasureUnit.forIdentifier(unit))
                        .unitWidth(width)
                        .format(5)
                        .toString()));
            }
        }
        return symbols;
    }

    private static String letters(String text) {
        StringBuilder letters = new StringBuilder();
        text.codePoints().filter(Character::isAlphabetic).forEach(letters::appendCodePoint);
        return letters.toString();
    }
}
