package io.cldr4j.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.util.List;

/** Reads the formats that are JSON, and writes them back. */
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
            "{\"defaultMessage\": ",
            "null",
            "\\u0004",
            "\\ud800");

    private static final String EXTENSION =
            "{\"k\": {\"message\": \"TEXT\", \"placeholders\": {\"a\": {\"content\": \"TEXT\"}}}}";

    private JsonCatalogFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        String file = data.pickValue(List.of("de.json", "de.arb", "messages.json"));
        byte[] content = Tokens.mix(data, WORDS);
        CatalogRoundTrip.check(file, content);
        String extension = EXTENSION.replace("TEXT", new String(content, UTF_8));
        CatalogRoundTrip.check("_locales/de/messages.json", extension.getBytes(UTF_8));
    }
}
