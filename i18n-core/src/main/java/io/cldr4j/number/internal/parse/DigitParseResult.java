package io.cldr4j.number.internal.parse;

import java.math.BigDecimal;

/** What came of reading digits. */
sealed interface DigitParseResult {

    /** The index after the last character that was read. */
    int end();

    /** A number; {@code point} is the index of its decimal separator, or else of the end of its integer digits. */
    record Success(BigDecimal number, int point, int fractionDigits, boolean grouped, int end)
            implements DigitParseResult {}

    record Failure(int position, String reason, int end) implements DigitParseResult {}
}
