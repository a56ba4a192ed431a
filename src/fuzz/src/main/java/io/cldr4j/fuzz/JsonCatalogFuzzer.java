package io.cldr4j.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.util.List;

/** Reads the three formats that are JSON, and writes them back. */
public final class JsonCatalogFuzzer {

    private static final List<String> WORDS = List.of(
            "{\"messages\": [",
            "],\"deleted_messages\": [",
            "],\"locales\": [\"de\"",
            "]}",
            "{\"text\": \"a\"",
            ",\"translations\": [",
            "{\"locale\": \"de\"",
            ",\"text\": \"b\"}",
            "{\"a\": ",
            "\"b\"",
            ",\"@a\": {",
            "\"description\": ",
            "null",
            "\\u0004",
            "\\ud800");

    private JsonCatalogFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        String file = data.pickValue(List.of("de.json", "de.arb", "messages.json"));
        CatalogRoundTrip.check(file, Tokens.mix(data, WORDS));
    }
}
