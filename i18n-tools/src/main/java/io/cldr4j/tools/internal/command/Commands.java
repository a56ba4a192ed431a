package io.cldr4j.tools.internal.command;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.internal.Quote;
import io.cldr4j.tools.internal.check.Check;
import io.cldr4j.tools.internal.check.CheckOptions;
import io.cldr4j.tools.internal.classpath.ClassPath;
import io.cldr4j.tools.internal.convert.Convert;
import io.cldr4j.tools.internal.convert.ConvertOptions;
import io.cldr4j.tools.internal.convert.ConvertResult;
import io.cldr4j.tools.internal.extract.Extraction;
import io.cldr4j.tools.internal.extract.Extractor;
import io.cldr4j.tools.internal.extract.KeptKeys;
import io.cldr4j.tools.internal.extract.LibraryTranslations;
import io.cldr4j.tools.internal.extract.SourceMessage;
import io.cldr4j.tools.internal.extract.Sources;
import io.cldr4j.tools.internal.extract.Templates;
import io.cldr4j.tools.internal.folder.CatalogFolder;
import io.cldr4j.tools.internal.marking.Marking;
import io.cldr4j.tools.internal.merge.Merge;
import io.cldr4j.tools.internal.merge.MergeResult;
import io.cldr4j.tools.internal.merge.NewLocale;
import io.cldr4j.tools.internal.project.Project;
import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.stats.Stats;
import io.cldr4j.tools.internal.unmarked.TemplateSurvey;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs each command and prints what it did. */
public final class Commands {

    /** A chain of causes can be a circle. */
    private static final int MOST_CAUSES = 20;

    private final Console console;

    public Commands(Console console) {
        this.console = console;
    }

    /** What to tell the user if the failure comes from their arguments or files; empty if it is a fault of ours. */
    public static Optional<String> complaint(Exception failure) {
        boolean isUsers = failure instanceof CatalogException
                || failure instanceof IllegalArgumentException
                || failure instanceof UncheckedIOException;
        return isUsers ? Optional.ofNullable(failure.getMessage()).map(Quote::oneLine) : Optional.empty();
    }

    /**
     * What to tell the user if the failure is a lack of memory, which a library may have wrapped.
     *
     * @param heapOption how to set the heap where the command runs, with {@code %s} for Java's option
     */
    public static Optional<String> lackOfMemory(Throwable failure, String heapOption) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        String option = "-Xmx" + Math.max(1, (megabytes + 511) / 512) + "g";
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .filter(OutOfMemoryError.class::isInstance)
                .findFirst()
                .map(error -> "Java ran out of memory with a heap of " + megabytes + " MB. Give it more, as in "
                        + heapOption.replace("%s", option) + ".");
    }

    public Outcome extract(Project project, Sources sources, Strictness strictness) {
        warn(project);
        CatalogFolder folder = project.folder();
        KeptKeys kept = KeptKeys.in(folder);
        Extraction extraction;
        List<SourceMessage> messages;
        try (ClassPath classPath = sources.open()) {
            extraction = kept.addTo(Extractor.extract(classPath, sources.templates(), kept.keys(), console));
            messages = LibraryTranslations.on(classPath).noteOn(extraction.messages());
        }
        List<Templates.Written> files = Templates.write(folder, messages);
        for (Templates.Written written : files) {
            console.result(written.file() + ": " + Strictness.count(written.messages(), "message")
                    + (written.changed() ? "" : ", unchanged"));
        }
        if (files.isEmpty()) {
            console.result("No marked text was found");
        }
        return extraction.findings().isEmpty() ? Outcome.SUCCESS : strictness.report(extraction.findings(), console);
    }

    /** @param unmarkedIn the folders of templates to search for unmarked text; none if that is not asked for */
    public Outcome check(
            Project project,
            @Nullable Sources sources,
            List<Path> unmarkedIn,
            CheckOptions options,
            Strictness strictness,
            Reporting reporting) {
        warn(project);
        List<Finding> findings = new ArrayList<>();
        if (!unmarkedIn.isEmpty()) {
            findings.addAll(TemplateSurvey.findings(project, unmarkedIn));
        }
        // An application that has marked nothing yet has no catalog to check.
        if (unmarkedIn.isEmpty() || sources != null || !project.files().isEmpty()) {
            findings.addAll(Check.run(project, sources, options, console));
        }
        findings.sort(Finding.ORDER);
        return strictness.report(findings, reporting, console);
    }

    public Outcome mark(Project project, List<Path> templates, boolean dryRun) {
        warn(project);
        Marking marking = new Marking(project, templates);
        (dryRun ? marking.diff() : marking.write()).forEach(console::result);
        marking.left().forEach(console::finding);
        console.result(marking.totals(dryRun));
        return Outcome.SUCCESS;
    }

    public Outcome newLocale(Project project, List<String> locales) {
        warn(project);
        NewLocale.run(project, locales).forEach(result -> print(result.lines(), result.warnings()));
        return Outcome.SUCCESS;
    }

    public Outcome merge(Project project) {
        warn(project);
        MergeResult result = Merge.run(project, console::step);
        print(result.lines(), result.warnings());
        return Outcome.SUCCESS;
    }

    public Outcome stats(Project project, boolean json) {
        warn(project);
        Stats stats = Stats.of(project);
        (json ? stats.json() : stats.table()).lines().forEach(console::result);
        return Outcome.SUCCESS;
    }

    public Outcome convert(Project project, Path in, Path out, ConvertOptions options) {
        warn(project);
        ConvertResult result = Convert.run(project, in, out, options);
        print(result.lines(), result.warnings());
        return Outcome.SUCCESS;
    }

    private void warn(Project project) {
        project.warnings().forEach(console::warning);
    }

    private void print(List<String> lines, List<String> warnings) {
        warnings.forEach(console::warning);
        lines.forEach(console::result);
    }
}
