package io.cldr4j.number.internal.parse;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.util.Currency;
import io.cldr4j.internal.Lazy;
import io.cldr4j.number.internal.pattern.NumberLayout;
import io.cldr4j.number.internal.print.IcuPrinter;
import io.cldr4j.number.internal.print.PrintedNumber;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the texts of one layout may consist of.
 *
 * @param besideSymbol the digits beside a currency's symbol. A few locales give one currency separators of its own,
 *     which its name does not get: English in Germany has "€1,234.50" and "1.234,50 euros".
 * @param inNativeDigits the language's own digits, with which Khmer swaps the point and the comma
 * @param zero how the layout prints zero
 * @param abbreviated whether the layout prints magnitudes
 */
record NumberGrammar(
        NumberSyntax syntax,
        Lazy<NumberSyntax> besideSymbol,
        Lazy<NumberSyntax> besideName,
        Lazy<NumberSyntax> inNativeDigits,
        NumberMarks marks,
        String padding,
        PrintedNumber zero,
        boolean abbreviated) {

    static NumberGrammar of(NumberLayout layout) {
        IcuPrinter printer = layout.printer();
        NumberSyntax syntax = NumberSyntax.of(printer);
        Currency currency = layout.currency();
        LocalizedNumberFormatter plain = NumberFormatter.withLocale(printer.locale());
        return new NumberGrammar(
                syntax,
                new Lazy<>(() -> currency == null ? syntax : syntax.reconciledWith(plain.unit(currency))),
                new Lazy<>(() -> syntax.reconciledWith(plain)),
                new Lazy<>(() -> syntax.reconciledWith(
                        NumberFormatter.withLocale(printer.locale().setKeywordValue("numbers", "native")))),
                new NumberMarks(layout),
                layout.padding(),
                PrintedNumber.of(printer.format(0)),
                layout.kind() == NumberLayout.Capability.ABBREVIATED);
    }

    /** The grammar of the text's digits, if they are not the layout's and have another decimal separator. */
    @Nullable
    NumberGrammar rivalFor(String text) {
        for (int i = 0; i < text.length(); i++) {
            int c = text.codePointAt(i);
            if (c > '9' && Character.isDigit(c) && syntax.printed().valueOf(c) < 0) {
                NumberSyntax other = inNativeDigits.get();
                return other.decimals().containsAll(syntax.decimals()) ? null : with(other);
            }
        }
        return null;
    }

    /** The same marks around digits that are always written in another way. */
    NumberGrammar with(NumberSyntax other) {
        Lazy<NumberSyntax> always = new Lazy<>(() -> other);
        return new NumberGrammar(other, always, always, always, marks, padding, zero, abbreviated);
    }

    /** How the locale writes digits beside these marks, whatever the layout does. */
    NumberSyntax syntaxBeside(List<NumberMark> marks) {
        for (NumberMark mark : marks) {
            if (mark.isUnit()) {
                return (mark.kind() == NumberMark.Kind.NAME ? besideName : besideSymbol).get();
            }
        }
        return syntax;
    }
}
