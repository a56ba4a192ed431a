package io.cldr4j.tools.cli;

import io.cldr4j.tools.internal.check.CheckOptions;
import io.cldr4j.tools.internal.command.Commands;
import io.cldr4j.tools.internal.project.Project;
import io.cldr4j.tools.internal.report.Rule;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The commands and their arguments. Each method gives the exit status. */
@Command(
        name = "i18n-tools",
        description = "Extracts, merges, checks and converts the catalogs of a cldr4j application.",
        footer = "%nExit status: 0 for success, 1 for findings, 2 for bad use or unreadable input.",
        mixinStandardHelpOptions = true,
        versionProvider = Subcommands.Version.class,
        scope = ScopeType.INHERIT)
final class Subcommands {

    private final Commands commands;

    Subcommands(Commands commands) {
        this.commands = commands;
    }

    @Command(name = "mark", description = "Makes the plain text of HTML templates translatable, in place.")
    int mark(
            @Option(
                            names = "--templates",
                            paramLabel = "DIR",
                            description = "A folder of Thymeleaf templates. Default: templates in the resource folder")
                    @Nullable
                    List<Path> templates,
            @Option(names = "--dry-run", description = "Prints a diff, and changes no file.") boolean dryRun,
            @Mixin CatalogsFlag catalogs) {
        List<Path> folders = catalogs.templatesOr(templates == null ? List.of() : templates);
        return commands.mark(catalogs.open(null), folders, dryRun).exitStatus();
    }

    @Command(name = "extract", description = "Collects the marked texts of classes, templates and jars.")
    int extract(@Mixin SourceFlags sources, @Mixin CatalogsFlag catalogs, @Mixin WarningFlags warnings) {
        return commands.extract(catalogs.open(null), sources.required(), warnings.strictness())
                .exitStatus();
    }

    @Command(
            name = "new-locale",
            description = "Creates the catalogs and bundles of a locale, and never overwrites one.")
    int newLocale(
            @Parameters(paramLabel = "LOCALE", arity = "1..*", description = "A name such as de or pt-PT.")
                    List<String> locales,
            @Mixin CatalogsFlag catalogs) {
        return commands.newLocale(catalogs.open(null), locales).exitStatus();
    }

    @Command(name = "merge", description = "Adds new texts and keys to every locale's catalogs and bundles.")
    int merge(@Mixin CatalogsFlag catalogs) {
        return commands.merge(catalogs.open(null)).exitStatus();
    }

    @Command(
            name = "check",
            description = "Finds faults in translations. With --classpath, it also compares them with the code.")
    int check(
            @Mixin SourceFlags sources,
            @Mixin CatalogsFlag catalogs,
            @Mixin WarningFlags warnings,
            @Option(
                            names = "--source-locale",
                            paramLabel = "LOCALE",
                            description = "The language of the source texts. Default: as configured, else en")
                    @Nullable
                    String sourceLocale,
            @Option(
                            names = "--min-coverage",
                            paramLabel = "PERCENT",
                            defaultValue = "0",
                            description = "Fails if a locale translates less than this share of the messages.")
                    double minCoverage,
            @Mixin CheckFlags flags) {
        Project project = catalogs.open(sourceLocale);
        CheckOptions options = CheckOptions.of(project.sourceLocale().toLanguageTag(), minCoverage)
                .enabling(flags.enabled, flags.againstSpring);
        boolean unmarked = flags.unmarked || options.enabled().contains(Rule.UNMARKED);
        List<Path> unmarkedIn = unmarked ? catalogs.templatesOr(sources.templates) : List.of();
        return commands.check(
                        project, sources.optional(), unmarkedIn, options, warnings.strictness(), flags.reporting())
                .exitStatus();
    }

    @Command(name = "stats", description = "Prints the coverage of each locale and domain.")
    int stats(
            @Mixin CatalogsFlag catalogs,
            @Option(
                            names = "--source-locale",
                            paramLabel = "LOCALE",
                            description = "The language of the source texts, which then needs no translations.")
                    @Nullable
                    String sourceLocale,
            @Option(names = "--json", description = "Prints JSON instead of a table.") boolean json) {
        return commands.stats(catalogs.open(sourceLocale), json).exitStatus();
    }

    @Command(name = "convert", description = "Converts a catalog, and says what the new format cannot hold.")
    int convert(
            @Parameters(index = "0", paramLabel = "IN", description = "The file to read.") Path in,
            @Parameters(
                            index = "1",
                            paramLabel = "OUT",
                            description = "The file to write; its extension picks the format.")
                    Path out,
            @Mixin ProjectFlags project,
            @Mixin ConvertFlags flags) {
        return commands.convert(project.open(null, null), in, out, flags.options())
                .exitStatus();
    }

    static final class Version implements IVersionProvider {

        @Override
        public String[] getVersion() {
            return new String[] {"i18n-tools " + Version.class.getPackage().getImplementationVersion()};
        }
    }
}
