package io.cldr4j.number.internal.parse;

import com.ibm.icu.number.FormattedNumber;
import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.Notation;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.number.Scale;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.ULocale;
import io.cldr4j.internal.Lazy;
import io.cldr4j.internal.typed.TypedWords;
import io.cldr4j.number.internal.parse.NumberMark.Kind;
import io.cldr4j.number.internal.pattern.NumberLayout;
import io.cldr4j.number.internal.print.IcuPrinter;
import io.cldr4j.number.internal.print.PrintedNumber;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What may stand around the digits of one layout's numbers. Words are loaded when a text first has one. */
final class NumberMarks {

    /** Between them these fall into every plural category of every language, for names such as "US dollars". */
    static final List<BigDecimal> PLURAL_SAMPLES = Stream.of(
                    "1 0 2 3 5 6 7 10 11 20 21 100 1000000 0.1 0.2 1.5".split(" "))
            .map(BigDecimal::new)
            .toList();

    private final Set<NumberMark> printed = new LinkedHashSet<>();
    private final Lazy<List<NumberMark>> typed;
    private final Lazy<List<NumberMark>> withMagnitudes;

    NumberMarks(NumberLayout layout) {
        IcuPrinter printer = layout.printer();
        LocalizedNumberFormatter formatter = printer.formatter()
                .notation(Notation.simple())
                .scale(Scale.none())
                .precision(Precision.unlimited());
        Set<String> symbols = new LinkedHashSet<>();
        for (boolean negative : new boolean[] {false, true}) {
            for (BigDecimal value :
                    layout.kind() == NumberLayout.Capability.PLAIN ? PLURAL_SAMPLES.subList(0, 1) : PLURAL_SAMPLES) {
                PrintedNumber sample = PrintedNumber.of(formatter.format(negative ? value.negate() : value));
                Affixes affixes =
                        Affixes.of(printer.finish(sample.prefix()), printer.finish(sample.suffix()), layout.padding());
                printed.add(NumberMark.sign(affixes, negative));
                symbols.add(sample.marker());
            }
        }
        this.typed = new Lazy<>(() -> typed(layout, symbols));
        this.withMagnitudes = new Lazy<>(() -> withMagnitudes(layout));
    }

    /** All that the layout prints around a positive number, and then around a negative one. */
    Set<NumberMark> printed() {
        return printed;
    }

    /** The marks that people combine in any order. Magnitudes take long to load, and only letters can be one. */
    List<NumberMark> typed(String text) {
        return (text.codePoints().anyMatch(Character::isLetter) ? withMagnitudes : typed).get();
    }

    /** A word as it is compared, and an abbreviation also without its full stop. */
    static Stream<String> spellings(String word) {
        String essence = Affixes.essence(word, "");
        int last = essence.length() - 1;
        return last > 0 && essence.charAt(last) == '.' && Character.isAlphabetic(essence.charAt(last - 1))
                ? Stream.of(essence, essence.substring(0, last))
                : Stream.of(essence);
    }

    private List<NumberMark> typed(NumberLayout layout, Set<String> symbols) {
        ULocale locale = layout.printer().locale();
        Currency currency = layout.currency();
        Set<NumberMark> marks = signs(locale, currency);
        Set<NumberMark> words = currency == null ? Set.of() : CurrencyWords.of(currency, locale);
        marks.addAll(words);
        for (String symbol : symbols) {
            for (NumberMark mark : NumberMark.onEitherSide(symbol, Kind.SYMBOL)) {
                // A symbol that the options ask for is not in doubt, and a name stays a name.
                marks.remove(new NumberMark(mark.affixes(), Kind.SHARED_SYMBOL));
                if (!words.contains(new NumberMark(mark.affixes(), Kind.NAME))) {
                    marks.add(mark);
                }
            }
        }
        if (symbols.stream().anyMatch(symbol -> Affixes.essence(symbol, "").equals("%"))) {
            TypedWords.of(locale, "percent").forEach(word -> marks.addAll(NumberMark.onEitherSide(word, Kind.SYMBOL)));
        }
        // Where a debt is printed as "5,00-", the dash of "5,-" could be either.
        if (printed.stream().noneMatch(mark -> mark.affixes().suffix().startsWith("-"))) {
            TypedWords.of(locale, "whole").forEach(word -> marks.add(new NumberMark(Affixes.after(word), Kind.WHOLE)));
        }
        return List.copyOf(marks);
    }

    private List<NumberMark> withMagnitudes(NumberLayout layout) {
        List<NumberMark> marks = new ArrayList<>(typed.get());
        boolean hasUnit = printed.stream()
                .anyMatch(mark -> !(mark.affixes().prefix() + mark.affixes().suffix()).matches("[-+()]*"));
        if (layout.currency() != null || !hasUnit || layout.kind() == NumberLayout.Capability.ABBREVIATED) {
            marks.addAll(Magnitudes.of(layout.printer().locale()).marks());
        }
        return List.copyOf(marks);
    }

    private Set<NumberMark> signs(ULocale locale, @Nullable Currency currency) {
        Set<NumberMark> signs = new LinkedHashSet<>(
                List.of(NumberMark.sign(Affixes.before("+"), false), NumberMark.sign(Affixes.before("-"), true)));
        if ((currency != null || printsBrackets(-1)) && !printsBrackets(1)) {
            signs.add(NumberMark.sign(new Affixes("(", ")"), true));
        }
        if (currency != null) {
            FormattedNumber debt =
                    NumberFormatter.withLocale(locale).unit(currency).format(-1);
            if (Affixes.essence(PrintedNumber.of(debt).suffix(), "").endsWith("-")) {
                signs.addAll(
                        List.of(NumberMark.sign(Affixes.after("+"), false), NumberMark.sign(Affixes.after("-"), true)));
            }
        }
        return signs;
    }

    private boolean printsBrackets(int signum) {
        return printed.stream()
                .anyMatch(mark -> mark.factor().signum() == signum
                        && mark.affixes().prefix().startsWith("("));
    }
}
