package io.cldr4j.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.nio.ByteBuffer;

/** Reads MO files. Most inputs get the magic number, and small numbers for their tables. */
public final class MoFuzzer {

    private MoFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        byte[] rest = data.consumeRemainingAsBytes();
        int numbers = Math.min(rest.length, 12);
        ByteBuffer file =
                ByteBuffer.allocate(4 + 4 * numbers + rest.length - numbers).putInt(0x950412de);
        for (int i = 0; i < numbers; i++) {
            file.putInt(rest[i]);
        }
        CatalogRoundTrip.check(
                "pl.mo", file.put(rest, numbers, rest.length - numbers).array());
        CatalogRoundTrip.check("pl.mo", rest);
    }
}
