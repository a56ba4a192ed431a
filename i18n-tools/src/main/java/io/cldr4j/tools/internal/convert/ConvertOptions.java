package io.cldr4j.tools.internal.convert;

import io.cldr4j.internal.Quote;
import org.jspecify.annotations.Nullable;

/**
 * What two file names cannot say.
 *
 * @param locale the locale of the input, or the one to take from an input that has several
 * @param domain likewise the domain
 * @param sourceLocale the language of the source texts, for XLIFF; by default the input's, else English
 * @param nested whether to write JSON with an object for each part of a dotted key; by default as the input is
 * @param xliffVersion 1.2 or 2.0; by default the input's, else 1.2
 * @param icu whether to rewrite other tools' plurals and placeholders in ICU syntax, whatever the two formats
 */
public record ConvertOptions(
        @Nullable String locale,
        @Nullable String domain,
        @Nullable String sourceLocale,
        @Nullable Boolean nested,
        @Nullable String xliffVersion,
        boolean icu) {

    public static final ConvertOptions DEFAULTS = new ConvertOptions(null, null, null, null, null, false);

    public ConvertOptions {
        if (xliffVersion != null && !xliffVersion.equals("1.2") && !xliffVersion.equals("2.0")) {
            throw new IllegalArgumentException(
                    "The XLIFF version " + Quote.of(xliffVersion) + " is unknown. Use 1.2 or 2.0.");
        }
    }
}
