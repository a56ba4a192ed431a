package io.cldr4j.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.ibm.icu.text.MessagePattern;
import io.cldr4j.catalog.internal.gettext.ClassicMessages;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.placeholder.ForeignText;
import io.cldr4j.catalog.internal.placeholder.PlaceholderSyntax;
import java.util.List;
import java.util.Locale;

/** Reads other tools' placeholders, alone and as a classic plural. ICU must accept whatever comes of them. */
public final class PlaceholderFuzzer {

    private static final List<String> WORDS = List.of(
            "%s",
            "%d",
            "%1$@",
            "%(n).2f",
            "%<s",
            "%<n>d",
            "%{count}",
            "%%",
            "{0}",
            "{0,number}",
            "{1,choice,0#a|1#{1}}",
            "{a.b:>5.1%}",
            "{{n}}",
            "{{- n, list}}",
            "''",
            " file",
            " files",
            "\0");

    private PlaceholderFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        PlaceholderSyntax syntax = data.pickValue(PlaceholderSyntax.values());
        List<String> texts = List.of(new String(Tokens.mix(data, WORDS), UTF_8).split("\0", 4));
        ForeignText text = syntax.parse(texts.get(0));
        if (text != null) {
            check(text.toIcu(), syntax);
        }
        if (texts.size() < 3) {
            return;
        }
        CatalogEntry plural = CatalogEntry.builder(texts.get(0))
                .pluralId(texts.get(1))
                .translations(texts.subList(2, texts.size()))
                .build();
        try {
            ClassicMessages.Loaded loaded =
                    new ClassicMessages(Catalog.of(Locale.GERMAN, "default", List.of())).load(plural, syntax);
            check(loaded.entry().id(), syntax);
            check(loaded.entry().translation(), syntax);
            loaded.aliases().forEach(alias -> check(alias.translation(), syntax));
        } catch (FormatException e) {
            // Our own error.
        }
    }

    private static void check(String icu, PlaceholderSyntax syntax) {
        // Java's styles are passed on as they are, and a bad one is a fault of that text when it is used.
        if (syntax != PlaceholderSyntax.JAVA || !icu.matches("(?is).*(choice|,[^{}]*,[^}]*['{]).*")) {
            new MessagePattern().parse(icu);
        }
    }
}
