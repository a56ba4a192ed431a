package io.cldr4j.number.internal.parse;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.CurrencyMetaInfo;
import com.ibm.icu.text.CurrencyMetaInfo.CurrencyFilter;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.ULocale;
import io.cldr4j.internal.typed.TypedWords;
import io.cldr4j.number.internal.parse.NumberMark.Kind;
import io.cldr4j.number.internal.pattern.NumberLayout;
import io.cldr4j.number.internal.print.PrintedNumber;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Every way to write one currency in one locale: CLDR's symbols and names, and what people type besides. */
final class CurrencyWords {

    private static final int[] SYMBOL_STYLES = {
        Currency.NARROW_SYMBOL_NAME, Currency.FORMAL_SYMBOL_NAME, Currency.VARIANT_SYMBOL_NAME
    };

    private CurrencyWords() {}

    static Set<NumberMark> of(Currency currency, ULocale locale) {
        Set<NumberMark> marks = new LinkedHashSet<>();
        Set<String> own = spellings(List.of(currency.getCurrencyCode(), currency.getSymbol(locale)));
        own.forEach(symbol -> marks.addAll(NumberMark.onEitherSide(symbol, Kind.SYMBOL)));
        for (String name : spellings(names(currency, locale))) {
            if (own.add(name)) {
                marks.addAll(NumberMark.onEitherSide(name, Kind.NAME));
            }
        }
        Set<String> taken = takenByOthers(currency, locale);
        for (String word : spellings(otherWords(currency, locale))) {
            if (!own.contains(word)) {
                marks.addAll(NumberMark.onEitherSide(word, taken.contains(word) ? Kind.SHARED_SYMBOL : Kind.SYMBOL));
            }
        }
        return marks;
    }

    /** The name by itself, and beside a number of each plural category, with any word that joins the two. */
    private static List<String> names(Currency currency, ULocale locale) {
        List<String> names = new ArrayList<>(List.of(currency.getName(locale, Currency.LONG_NAME, null)));
        LocalizedNumberFormatter formatter = NumberLayout.withCurrencyNames(
                NumberFormatter.withLocale(locale).unit(currency).precision(Precision.unlimited()), locale);
        for (BigDecimal value : NumberMarks.PLURAL_SAMPLES) {
            PrintedNumber sample = PrintedNumber.of(formatter.format(value));
            names.addAll(List.of(sample.marker(), sample.prefix() + sample.suffix()));
        }
        return names;
    }

    private static List<String> otherWords(Currency currency, ULocale locale) {
        List<String> words = new ArrayList<>(TypedWords.of(locale, currency.getCurrencyCode()));
        words.add(currency.getSymbol(ULocale.ROOT));
        for (int style : SYMBOL_STYLES) {
            words.add(currency.getName(locale, style, null));
        }
        return words;
    }

    /** What this reader would take for another currency in use: its usual symbol, or any word for their own money. */
    private static Set<String> takenByOthers(Currency currency, ULocale locale) {
        List<String> taken = new ArrayList<>();
        CurrencyFilter neverWithdrawn = CurrencyFilter.onDate(Long.MAX_VALUE);
        for (String code : CurrencyMetaInfo.getInstance().currencies(neverWithdrawn)) {
            if (!code.equals(currency.getCurrencyCode())) {
                taken.add(Currency.getInstance(code).getSymbol(locale));
            }
        }
        Currency home = Currency.getInstance(ULocale.addLikelySubtags(locale));
        if (home != null && !home.equals(currency)) {
            taken.addAll(otherWords(home, locale));
            taken.addAll(names(home, locale));
        }
        return spellings(taken);
    }

    private static Set<String> spellings(List<String> words) {
        return words.stream().flatMap(NumberMarks::spellings).collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
