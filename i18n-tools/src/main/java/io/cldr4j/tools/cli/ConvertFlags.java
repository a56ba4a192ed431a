package io.cldr4j.tools.cli;

import io.cldr4j.tools.internal.convert.ConvertOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle what the names of the two files leave open. */
final class ConvertFlags {

    @Option(
            names = "--locale",
            paramLabel = "LOCALE",
            description = "The locale to take from messages.json, or that of a file which names none.")
    @Nullable
    String locale;

    @Option(names = "--domain", paramLabel = "DOMAIN", description = "The same for the domain.")
    @Nullable
    String domain;

    @Option(
            names = "--source-locale",
            paramLabel = "LOCALE",
            description =
                    "The source language that an XLIFF file declares. Default: the input's, or a bundle's as it is configured, else en")
    @Nullable
    String sourceLocale;

    @Option(names = "--nested", description = "Writes nested JSON even if the input is flat.")
    boolean nested;

    @Option(names = "--flat", description = "Writes flat JSON even if the input is nested.")
    boolean flat;

    @Option(names = "--xliff-version", paramLabel = "VERSION", description = "1.2 or 2.0.")
    @Nullable
    String xliffVersion;

    @Option(names = "--icu", description = "Rewrites other tools' plurals and placeholders as ICU messages.")
    boolean icu;

    ConvertOptions options() {
        if (nested && flat) {
            throw new IllegalArgumentException("Give either --nested or --flat");
        }
        Boolean nesting = (nested || flat) ? Boolean.valueOf(nested) : null;
        return new ConvertOptions(locale, domain, sourceLocale, nesting, xliffVersion, icu);
    }
}
