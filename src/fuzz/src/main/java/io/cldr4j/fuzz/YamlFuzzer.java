package io.cldr4j.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.util.List;

/** Reads YAML, which is never written. */
public final class YamlFuzzer {

    private static final List<String> WORDS = List.of(
            "de:\n  ",
            "\na: ",
            "\n  b: ",
            "\n    - ",
            "&x ",
            "*x",
            "\n<<: ",
            "\n---\n",
            "\n...\n",
            "!!str ",
            "!<",
            "? ",
            "|+\n  ",
            "\"\\U",
            "%TAG ! ",
            "%YAML 1.1",
            "{a: ",
            "null",
            "\uD83D\uDE00");

    private YamlFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        String file = data.pickValue(List.of("de.yml", "messages.yml"));
        CatalogRoundTrip.check(file, Tokens.mix(data, WORDS));
    }
}
