package io.cldr4j.number.internal.parse;

import com.ibm.icu.util.Currency;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads a number whose separators the locale does not print, and so cannot take for anything else. */
final class OtherSeparators {

    private OtherSeparators() {}

    /** A point in French, or a comma in Swiss German, as either separator. "1.500" has both readings, "12.50" one. */
    static List<NumberReading> unusedPointOrComma(NumberGrammar grammar, String text) {
        NumberSyntax own = grammar.syntax();
        List<NumberReading> readings = new ArrayList<>();
        for (String sign : List.of(".", ",")) {
            if (text.contains(sign)
                    && !own.decimals().contains(sign)
                    && !own.groupings().contains(sign)) {
                readings.addAll(read(grammar, own.with(Set.of(sign), own.groupings()), text));
                readings.addAll(read(grammar, own.with(own.decimals(), Set.of(sign)), text));
            }
        }
        return readings;
    }

    /** The currency's sign between the units and all the digits of the cents: "12€50". */
    static List<NumberReading> currencySign(NumberGrammar grammar, String text, Currency currency, String symbol) {
        if (!symbol.matches("\\p{Sc}")) {
            return List.of();
        }
        String sign = CharacterFolding.fold(symbol);
        Set<String> spaced = new LinkedHashSet<>(List.of(" " + sign + " ", " " + sign, sign + " ", sign));
        NumberSyntax own = grammar.syntax();
        return read(grammar, own.with(spaced, own.groupings()), text).stream()
                .filter(reading -> reading.digits().point() > reading.start()
                        && reading.digits().fractionDigits() == 2
                        && currency.getDefaultFractionDigits() == 2
                        && !reading.has(NumberMark.Kind.MAGNITUDE))
                .toList();
    }

    private static List<NumberReading> read(NumberGrammar grammar, NumberSyntax syntax, String text) {
        return new ReadingSearch(grammar.with(syntax), text).readings();
    }
}
