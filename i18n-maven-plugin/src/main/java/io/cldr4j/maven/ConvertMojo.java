package io.cldr4j.maven;

import io.cldr4j.tools.internal.command.Commands;
import io.cldr4j.tools.internal.command.Outcome;
import io.cldr4j.tools.internal.convert.ConvertOptions;
import java.io.File;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Converts a catalog, and says what the new format cannot hold. */
@Mojo(name = "convert", requiresProject = false, aggregator = true, threadSafe = true)
public final class ConvertMojo extends CommandMojo {

    /** The file to read. */
    @Parameter(property = "i18n.in", defaultValue = "${in}")
    private @Nullable File in;

    /** The file to write; its extension picks the format. */
    @Parameter(property = "i18n.out", defaultValue = "${out}")
    private @Nullable File out;

    /** The locale to take from <code>messages.json</code>, or that of a file which names none. */
    @Parameter(property = "i18n.locale", defaultValue = "${locale}")
    private @Nullable String locale;

    /** The domain to take from <code>messages.json</code>, or that of a file which names none. */
    @Parameter(property = "i18n.domain")
    private @Nullable String domain;

    /** The source language that an XLIFF file declares. */
    @Parameter(property = "i18n.sourceLocale")
    private @Nullable String sourceLocale;

    /** Whether JSON is written nested or flat. By default, as the input is. */
    @Parameter(property = "i18n.nested")
    private @Nullable Boolean nested;

    /** <code>1.2</code> or <code>2.0</code>. */
    @Parameter(property = "i18n.xliffVersion")
    private @Nullable String xliffVersion;

    /** Rewrites other tools' plurals and placeholders, such as <code>%s</code>, as ICU messages. */
    @Parameter(property = "i18n.icu", defaultValue = "false")
    private boolean icu;

    @Override
    Outcome run(Commands commands) {
        if (in == null || out == null) {
            throw new IllegalArgumentException("Name both files, as in -Din=de.po -Dout=de.json");
        }
        ConvertOptions options = new ConvertOptions(locale, domain, sourceLocale, nested, xliffVersion, icu);
        return commands.convert(open(null, null), in.toPath(), out.toPath(), options);
    }
}
