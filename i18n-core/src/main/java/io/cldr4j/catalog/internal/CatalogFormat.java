package io.cldr4j.catalog.internal;

import java.util.Locale;
import java.util.Optional;

/** The formats of catalog files. A name gives the first of two that share an extension; the content then decides. */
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

    private final String label;

    CatalogFormat(String label) {
        this.label = label;
    }

    /** The format that a file's extension stands for. */
    public static Optional<CatalogFormat> ofFile(String name) {
        int dot = name.lastIndexOf('.');
        return Optional.ofNullable(
                switch (dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT)) {
                    case "po", "pot" -> PO;
                    case "mo" -> MO;
                    case "json" -> JSON;
                    case "arb" -> ARB;
                    case "xlf", "xliff" -> XLIFF;
                    case "properties" -> PROPERTIES;
                    default -> null;
                });
    }

    /** The format's name in a sentence. */
    public String label() {
        return label;
    }
}
