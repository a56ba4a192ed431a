package io.cldr4j.number.internal.print;

import com.ibm.icu.number.FormattedNumber;

/**
 * Prints money, percentages and rounded numbers in an algorithmic number system, which ICU's number formatter ignores:
 * ICU lays the number out, and the numeral takes the place of its digits.
 */
public record NumeralPrinter(IcuPrinter layout, DigitStyle style, RulePrinter numerals) implements NumberPrinter {

    @Override
    public String print(Number value) {
        FormattedNumber formatted = layout.format(value);
        PrintedNumber parts = PrintedNumber.of(formatted);
        String numeral = Decimals.of(value) != null && parts.hasDigits() ? numerals.say(parts.shown(style)) : null;
        return layout.finish(numeral == null ? formatted.toString() : parts.prefix() + numeral + parts.suffix());
    }
}
