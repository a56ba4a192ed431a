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

    /** Whole units, whose ids and sources meet. */
    private static final List<String> UNITS = List.of(
            "<trans-unit id='a'><source>b</source><target>1</target></trans-unit>",
            "<trans-unit id='b'><source>a</source><target>2</target></trans-unit>",
            "<trans-unit id='1'><source>b</source><target>3</target></trans-unit>",
            "<trans-unit id='a[0]'><source>%d a</source><target>%d</target></trans-unit>",
            "<trans-unit id='1[1]' translate='no'><source>%d b</source></trans-unit>",
            "<trans-unit restype='x-gettext-domain-header'><source>Plural-Forms: nplurals=1; plural=",
            "</source></trans-unit>",
            "<group restype='x-gettext-plurals'>",
            "<group restype='x-gettext-plurals' id='2'>",
            "</group>",
            "</body></file><file source-language='fr'><body>");

    private XliffFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        if (data.consumeBoolean()) {
            String units = new String(Tokens.mix(data, UNITS), UTF_8);
            CatalogRoundTrip.check(
                    "de.xlf", ("<xliff><file><body>" + units + "</body></file></xliff>").getBytes(UTF_8));
            return;
        }
        boolean old = data.consumeBoolean();
        String start = old ? "<xliff><file><body><trans-unit>" : "<xliff version=\"2.0\"><file><unit><segment>";
        String end = old ? "</trans-unit></body></file></xliff>" : "</segment></unit></file></xliff>";
        String content = new String(Tokens.mix(data, WORDS), UTF_8);
        CatalogRoundTrip.check("de.xlf", (start + content + end).getBytes(UTF_8));
        CatalogRoundTrip.check("de.xlf", content.getBytes(UTF_8));
    }
}
