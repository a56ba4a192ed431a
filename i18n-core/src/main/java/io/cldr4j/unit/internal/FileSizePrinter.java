package io.cldr4j.unit.internal;

import io.cldr4j.unit.UnitOptions;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Prints a number of bytes in the largest unit that it fills. CLDR's kilobyte is 1,000 bytes. */
final class FileSizePrinter {

    private static final List<String> UNITS = List.of("kilobyte", "megabyte", "gigabyte", "terabyte", "petabyte");
    private static final BigDecimal STEP = BigDecimal.valueOf(1_000);
    private static final UnitOptions SYMBOL = UnitOptions.defaults().withFormat(UnitOptions.Format.SHORT);

    /** The short form is "512 byte" in English. */
    private static final UnitOptions WORD = UnitOptions.defaults().withFormat(UnitOptions.Format.LONG);

    private FileSizePrinter() {}

    static String print(long bytes, UnitFormats formats) {
        if (bytes < 0) {
            throw new IllegalArgumentException("A file size cannot be negative, as " + bytes + " is");
        } else if (bytes < STEP.longValue()) {
            return formats.unit(bytes, "byte", WORD);
        }
        for (int index = 0; ; index++) {
            // Rounding comes first, so that 999,999 bytes are 1 MB and not 1,000 kB.
            BigDecimal amount = BigDecimal.valueOf(bytes, 3 * (index + 1)).setScale(1, RoundingMode.HALF_EVEN);
            if (amount.compareTo(STEP) < 0 || index == UNITS.size() - 1) {
                return formats.unit(amount, UNITS.get(index), SYMBOL);
            }
        }
    }
}
