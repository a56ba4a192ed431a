package io.cldr4j.catalog.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The formats of catalog files. A name gives the first of those that share an extension; the content then decides. */
public enum CatalogFormat {
    /** PO, and POT for a template. */
    PO("PO"),
    MO("MO"),
    /** {@code messages.json}, the one store for all locales and domains. */
    STORE("messages.json"),
    JSON("flat JSON"),
    NESTED_JSON("nested JSON"),
    ARB("ARB"),
    XLIFF("XLIFF 1.2"),
    XLIFF_2("XLIFF 2.0"),
    PROPERTIES(".properties"),
    /** An object with a {@code defaultMessage} for each key. */
    FORMATJS("FormatJS's JSON"),
    /** An object with a {@code message} for each key. */
    EXTENSION("a browser extension's JSON"),
    YAML("YAML");

    private static final Set<String> FOREIGN = Set.of(
            "csv",
            "tsv",
            "xlsx",
            "ini",
            "toml",
            "ftl",
            "json5",
            "jsonc",
            "xml",
            "resx",
            "strings",
            "stringsdict",
            "ts",
            "tmx",
            "php");

    private final String label;

    CatalogFormat(String label) {
        this.label = label;
    }

    /** The format that a file's extension stands for. */
    public static Optional<CatalogFormat> ofFile(String name) {
        return Optional.ofNullable(
                switch (extensionOf(name)) {
                    case "po", "pot" -> PO;
                    case "mo" -> MO;
                    case "json" -> JSON;
                    case "arb" -> ARB;
                    case "xlf", "xliff" -> XLIFF;
                    case "properties" -> PROPERTIES;
                    case "yml", "yaml" -> YAML;
                    default -> null;
                });
    }

    /** Whether other tools keep translations in files with this one's extension, which we cannot read. */
    public static boolean isForeign(String name) {
        return FOREIGN.contains(extensionOf(name));
    }

    private static String extensionOf(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The format's name in a sentence. */
    public String label() {
        return label;
    }
}
