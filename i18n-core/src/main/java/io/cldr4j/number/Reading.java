package io.cldr4j.number;

import java.math.BigDecimal;

/** What came of reading digits. */
sealed interface Reading {

    /** The index after the last character that was read. */
    int end();

    /** A number; {@code point} is the index of its decimal separator, or else of the end of its integer digits. */
    record Value(BigDecimal number, int point, int fractionDigits, int end) implements Reading {}

    record Fault(int position, String reason, int end) implements Reading {}
}
