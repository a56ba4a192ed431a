package io.cldr4j.number.internal.parse;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.util.Currency;
import io.cldr4j.internal.Lazy;
import io.cldr4j.number.internal.pattern.NumberLayout;
import io.cldr4j.number.internal.print.IcuPrinter;
import io.cldr4j.number.internal.print.PrintedNumber;
import java.util.List;

/**
 * All that the texts of one layout may consist of.
 *
 * @param besideSymbol the digits beside a currency's symbol. A few locales give one currency separators of its own,
 *     which its name does not get: English in Germany has "€1,234.50" and "1.234,50 euros".
 * @param zero how the layout prints zero
 */
record NumberGrammar(
        NumberSyntax syntax,
        Lazy<NumberSyntax> besideSymbol,
        Lazy<NumberSyntax> besideName,
        Marks marks,
        String padding,
        PrintedNumber zero) {

    static NumberGrammar of(NumberLayout layout) {
        IcuPrinter printer = layout.printer();
        NumberSyntax syntax = NumberSyntax.of(printer);
        Currency currency = layout.currency();
        LocalizedNumberFormatter plain = NumberFormatter.withLocale(printer.locale());
        return new NumberGrammar(
                syntax,
                new Lazy<>(() -> currency == null ? syntax : syntax.reconciledWith(plain.unit(currency))),
                new Lazy<>(() -> syntax.reconciledWith(plain)),
                new Marks(layout),
                layout.padding(),
                PrintedNumber.of(printer.format(0)));
    }

    /** How the locale writes digits beside these marks, whatever the layout does. */
    NumberSyntax syntaxBeside(List<Mark> marks) {
        for (Mark mark : marks) {
            if (mark.isUnit()) {
                return (mark.kind() == Mark.Kind.NAME ? besideName : besideSymbol).get();
            }
        }
        return syntax;
    }
}
