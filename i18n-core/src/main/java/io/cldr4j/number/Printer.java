package io.cldr4j.number;

/** One way of turning numbers into text. Printers are immutable and thread-safe. */
sealed interface Printer permits IcuPrinter, PlainPrinter, RulePrinter, NumeralPrinter {

    String print(Number value);
}
