package io.cldr4j.number.internal.print;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.Scale;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Grouped digits and a fraction between two fixed affixes, which is what nearly every number, price and percentage on a
 * page is. It names no locale or currency, so all those that look alike have equal layouts.
 *
 * @param smallestGrouped some languages leave 1234 ungrouped, and group from 12 345 on
 * @param percentShift the power of ten that a value is multiplied by
 */
record PlainLayout(
        Affixes positive,
        Affixes negative,
        DigitStyle style,
        long smallestGrouped,
        int minimumFraction,
        int maximumFraction,
        int percentShift,
        RoundingMode mode) {

    private static final BigDecimal ENDLESS_FRACTION = new BigDecimal("0." + "1".repeat(36));

    /** What stands before and after the digits. */
    record Affixes(String prefix, String suffix) {

        int length() {
            return prefix.length() + suffix.length();
        }
    }

    /** Copies the layout from samples of the printer. */
    static PlainLayout of(IcuPrinter icu, RoundingMode mode) {
        DigitStyle style = DigitStyle.of(icu.formatter());
        LocalizedNumberFormatter unscaled = icu.formatter().scale(Scale.none());
        PrintedNumber positive = PrintedNumber.of(unscaled.format(1));
        PrintedNumber negative = PrintedNumber.of(unscaled.format(-1));
        return new PlainLayout(
                new Affixes(icu.finish(positive.prefix()), icu.finish(positive.suffix())),
                new Affixes(icu.finish(negative.prefix()), icu.finish(negative.suffix())),
                style,
                smallestGrouped(unscaled, style.primaryGroup()),
                positive.fractionDigits(),
                PrintedNumber.of(icu.formatter().format(ENDLESS_FRACTION)).fractionDigits(),
                -DigitStyle.multiplier(icu.formatter()).scale(),
                mode);
    }

    private static long smallestGrouped(LocalizedNumberFormatter formatter, int primaryGroup) {
        for (int zeros = primaryGroup; primaryGroup > 0 && zeros < PlainWriter.LONG_DIGITS; zeros++) {
            long power = BigDecimal.TEN.pow(zeros).longValue();
            if (PrintedNumber.of(formatter.format(power)).groups().size() > 1) {
                return power;
            }
        }
        return Long.MAX_VALUE;
    }
}
