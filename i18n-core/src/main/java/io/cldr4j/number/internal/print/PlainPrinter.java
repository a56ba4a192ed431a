package io.cldr4j.number.internal.print;

import java.math.RoundingMode;

/** Prints by the fast path, and hands ICU every value that does not fit a {@code long}. */
public record PlainPrinter(PlainWriter writer, IcuPrinter icu) implements NumberPrinter {

    /**
     * The fastest printer that prints what {@code icu} does. The caller vouches that it rounds to a number of fraction
     * digits in this mode, pads nothing, and has affixes that depend on the sign alone.
     */
    public static NumberPrinter over(IcuPrinter icu, RoundingMode mode) {
        PlainWriter writer = mode == RoundingMode.UNNECESSARY ? null : PlainWriter.of(PlainLayout.of(icu, mode));
        return writer == null ? icu : new PlainPrinter(writer, icu);
    }

    @Override
    public String print(Number value) {
        String text = writer.print(value);
        return text != null ? text : icu.print(value);
    }
}
