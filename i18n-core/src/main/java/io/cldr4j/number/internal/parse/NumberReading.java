package io.cldr4j.number.internal.parse;

import java.math.BigDecimal;
import java.util.List;

/**
 * One way to take a text as a number.
 *
 * @param start the index of the first digit, or of the decimal separator if that comes first
 */
record NumberReading(int start, DigitParseResult.Success digits, List<NumberMark> marks) {

    /** The number that the text shows, so 12 for "12%". */
    BigDecimal shown() {
        BigDecimal value = digits.number();
        for (NumberMark mark : marks) {
            value = value.multiply(mark.factor());
        }
        return value;
    }

    boolean has(NumberMark.Kind kind) {
        for (NumberMark mark : marks) {
            if (mark.kind() == kind) {
                return true;
            }
        }
        return false;
    }
}
