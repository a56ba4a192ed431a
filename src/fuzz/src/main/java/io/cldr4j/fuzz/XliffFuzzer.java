package io.cldr4j.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.util.List;

/** Reads XLIFF files and writes them back. */
public final class XliffFuzzer {

    private static final List<String> WORDS = List.of(
            "<source>a",
            "</source>",
            "<target>",
            "</target>",
            "<g id=\"1\">",
            "</g>",
            "<ph dataRef=\"d\"/>",
            "<cp hex=\"",
            "\"/>",
            "<![CDATA[",
            "]]>",
            "<!--",
            "-->",
            "&#13;",
            "</segment><segment>",
            "<?xml version=\"1.1\" encoding=\"",
            "\"?>",
            "<!DOCTYPE x [",
            "<xliff/>");

    private XliffFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        boolean old = data.consumeBoolean();
        String start = old ? "<xliff><file><body><trans-unit>" : "<xliff version=\"2.0\"><file><unit><segment>";
        String end = old ? "</trans-unit></body></file></xliff>" : "</segment></unit></file></xliff>";
        String content = new String(Tokens.mix(data, WORDS), UTF_8);
        CatalogRoundTrip.check("de.xlf", (start + content + end).getBytes(UTF_8));
        CatalogRoundTrip.check("de.xlf", content.getBytes(UTF_8));
    }
}
