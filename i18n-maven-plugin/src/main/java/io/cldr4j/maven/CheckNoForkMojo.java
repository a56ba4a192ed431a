package io.cldr4j.maven;

import io.cldr4j.tools.internal.check.CheckOptions;
import io.cldr4j.tools.internal.command.Commands;
import io.cldr4j.tools.internal.command.Outcome;
import io.cldr4j.tools.internal.command.Reporting;
import io.cldr4j.tools.internal.project.Project;
import io.cldr4j.tools.internal.report.Rule;
import java.io.File;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Like <code>check</code>, but leaves compiling to the build that it is bound to. */
@Mojo(
        name = "check-no-fork",
        defaultPhase = LifecyclePhase.VERIFY,
        requiresDependencyResolution = ResolutionScope.RUNTIME,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public class CheckNoForkMojo extends SourcesMojo {

    /** The language of the source texts. By default the one that the application configures, else English. */
    @Parameter(property = "i18n.sourceLocale")
    private @Nullable String sourceLocale;

    /** The percentage of the messages that each locale must translate. */
    @Parameter(property = "i18n.minCoverage", defaultValue = "0")
    private double minCoverage;

    /** The kinds to report as warnings where they are notes or off, such as <code>copy</code> or <code>missing</code>. */
    @Parameter(property = "i18n.enable")
    private List<String> enable = List.of();

    /** Lists each message of the bundles that is printed differently from Spring. */
    @Parameter(property = "i18n.againstSpring", defaultValue = "false")
    private boolean againstSpring;

    /** Lists the text in HTML templates that nobody can translate. */
    @Parameter(property = "i18n.unmarked", defaultValue = "false")
    private boolean unmarked;

    /** A file of findings to leave out. If it does not exist, it is written with the present ones. */
    @Parameter(property = "i18n.baseline")
    private @Nullable File baseline;

    /** Lists every finding, and sums none up. */
    @Parameter(property = "i18n.all", defaultValue = "false")
    private boolean all;

    /** Prints every finding as JSON. */
    @Parameter(property = "i18n.json", defaultValue = "false")
    private boolean json;

    @Override
    final @Nullable String sourceLocale() {
        return sourceLocale;
    }

    @Override
    final boolean runsWithoutCatalogs() {
        return super.runsWithoutCatalogs() || isApplication();
    }

    @Override
    final boolean searchesTemplates() {
        boolean isAsked = unmarked || enable.stream().map(String::strip).anyMatch(Rule.UNMARKED.id()::equals);
        return isAsked && !foldersToSearch().isEmpty();
    }

    @Override
    final Outcome run(Commands commands, Project translations) {
        return commands.check(
                translations,
                ownsMarkedTexts(translations) ? sources() : null,
                searchesTemplates() ? foldersToSearch() : List.of(),
                CheckOptions.of(translations.sourceLocale().toLanguageTag(), minCoverage)
                        .enabling(enable, againstSpring),
                strictness(),
                new Reporting(all, json, baseline == null ? null : baseline.toPath()));
    }
}
