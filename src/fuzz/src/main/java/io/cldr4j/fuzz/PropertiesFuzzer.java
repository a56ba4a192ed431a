package io.cldr4j.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;

/** Reads {@code .properties} files and writes them back. */
public final class PropertiesFuzzer {

    private PropertiesFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        CatalogRoundTrip.check("messages_de.properties", data.consumeRemainingAsBytes());
    }
}
