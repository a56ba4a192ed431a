package io.cldr4j.number.internal.print;

import com.ibm.icu.number.IntegerWidth;
import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.Notation;
import com.ibm.icu.number.Precision;
import com.ibm.icu.number.Scale;
import io.cldr4j.internal.Limits;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * How a formatter writes the digits of a number.
 *
 * @param digits zero to nine
 * @param primaryGroup the size of the group before the decimal separator; 0 if digits are not grouped
 * @param secondaryGroup the size of the other groups
 */
public record DigitStyle(String digits, String decimal, String grouping, int primaryGroup, int secondaryGroup) {

    private static final BigDecimal PROBE = new BigDecimal("1" + "0".repeat(60) + ".0123456789");
    private static final BigDecimal ENDLESS = new BigDecimal("1." + "1".repeat(Limits.OPTION_DIGITS + 1));

    public static DigitStyle of(LocalizedNumberFormatter formatter) {
        PrintedNumber sample =
                PrintedNumber.of(unrounded(formatter).scale(Scale.none()).format(PROBE));
        int primary = sample.groupSize(0);
        int secondary = sample.groupSize(1);
        return new DigitStyle(
                sample.fraction(), sample.decimal(), sample.grouping(), primary, secondary > 0 ? secondary : primary);
    }

    /** What the formatter multiplies a value by: 100 for a percentage. */
    public static BigDecimal multiplier(LocalizedNumberFormatter formatter) {
        return unrounded(formatter).format(1).toBigDecimal().stripTrailingZeros();
    }

    /** How many fraction digits the formatter can show; more than any option allows if it shows them all. */
    public static int mostFractionDigits(LocalizedNumberFormatter formatter) {
        return PrintedNumber.of(formatter
                        .scale(Scale.none())
                        .roundingMode(RoundingMode.HALF_EVEN)
                        .format(ENDLESS))
                .fractionDigits();
    }

    private static LocalizedNumberFormatter unrounded(LocalizedNumberFormatter formatter) {
        return formatter
                .notation(Notation.simple())
                .precision(Precision.unlimited())
                .integerWidth(IntegerWidth.zeroFillTo(1));
    }

    /** The value of one of this style's digits, else -1. */
    public int valueOf(int codePoint) {
        int index = digits.indexOf(codePoint);
        return index < 0 ? -1 : digits.codePointCount(0, index);
    }
}
