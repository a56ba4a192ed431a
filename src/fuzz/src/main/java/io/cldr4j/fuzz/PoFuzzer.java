package io.cldr4j.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.util.List;

/** Reads PO files, classic plurals included, and writes them back. */
public final class PoFuzzer {

    private static final List<String> WORDS = List.of(
            "msgid \"",
            "\"\nmsgstr \"",
            "\"\n",
            "msgctxt \"",
            "\"\nmsgid_plural \"%d\"\nmsgstr[0] \"",
            "\"\nmsgstr[1] \"",
            "#~ ",
            "#| ",
            "#~| ",
            "#, fuzzy\n",
            "#, c-format\n",
            "#, java-format\n",
            "#, fuzzy ruby-format\n",
            "\n\n",
            "{0,number}",
            "%{n}",
            "#: ",
            "\\303\\251",
            "\\n",
            "%1$s",
            "%(n).2f",
            "msgid \"\" msgstr \"Content-Type: charset=",
            "KOI8-R",
            "UTF-16",
            "\\nPlural-Forms: nplurals=3; plural=n");

    private PoFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        CatalogRoundTrip.check("pl.po", Tokens.mix(data, WORDS));
    }
}
