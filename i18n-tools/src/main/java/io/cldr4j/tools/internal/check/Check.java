package io.cldr4j.tools.internal.check;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.tools.internal.classpath.ClassPath;
import io.cldr4j.tools.internal.classpath.ClassPathEntry;
import io.cldr4j.tools.internal.classpath.FolderRoot;
import io.cldr4j.tools.internal.classpath.Root;
import io.cldr4j.tools.internal.extract.Extraction;
import io.cldr4j.tools.internal.extract.Extractor;
import io.cldr4j.tools.internal.extract.KeptKeys;
import io.cldr4j.tools.internal.extract.Sources;
import io.cldr4j.tools.internal.folder.CatalogFolder;
import io.cldr4j.tools.internal.folder.CatalogPath;
import io.cldr4j.tools.internal.folder.FolderIndex;
import io.cldr4j.tools.internal.folder.LibraryNote;
import io.cldr4j.tools.internal.project.Project;
import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.report.Progress;
import io.cldr4j.tools.internal.report.Rule;
import io.cldr4j.translation.internal.index.CatalogIndex;
import io.cldr4j.translation.internal.index.IndexEntry;
import io.cldr4j.translation.internal.source.CatalogResource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs every check on a project's catalogs and bundles. */
public final class Check {

    private final Project project;
    private final CheckOptions options;
    private final FileEntries entries;
    private final CatalogIndex index;
    private final Originals originals;
    private final Trials trials;
    private final List<Finding> findings = new ArrayList<>();

    private Check(Project project, FileEntries entries, CheckOptions options, Trials trials) {
        this.trials = trials;
        this.project = project;
        this.options = options;
        this.entries = entries;
        this.index = FolderIndex.of(
                entries.resources(),
                options.sourceLocale(),
                warning -> FileWarnings.finding(warning).ifPresent(findings::add));
        this.originals = new Originals(index);
    }

    /** The findings, by file and line. With {@code sources}, the catalogs are also compared with the code. */
    public static List<Finding> run(
            Project project, @Nullable Sources sources, CheckOptions options, Progress progress) {
        List<Finding> unread = FileWarnings.unread(project);
        if (project.files().isEmpty() && sources == null) {
            throw new IllegalArgumentException(
                    "There is no catalog in " + project.existing().folder().root()
                            + unread.stream()
                                    .map(file -> "; " + file.headline())
                                    .findFirst()
                                    .orElse(""));
        }
        FileEntries entries = read(project, progress);
        Check check = new Check(project, entries, options, Trials.of(project, sources));
        check.findings.addAll(unread);
        check.texts(sources);
        CatalogIndex all =
                sources == null ? check.withoutCode(project.catalogFiles()) : check.withCode(sources, progress);
        CoverageCheck coverage = new CoverageCheck(all, entries);
        entries.locales()
                .forEach((locale, file) -> check.findings.addAll(coverage.of(locale, file, options.minCoverage())));
        if (options.enabled().contains(Rule.SPRING_DIFFERENCE) && !entries.hasUnreadableFile()) {
            check.findings.addAll(SpringComparison.of(project.bundles(), entries, options.sourceLocale()));
        }
        ForeignSyntax.report(project, entries.all(), options.sourceLocale(), check.findings);
        Taste taste = new Taste(project, entries, options.enabled());
        return check.findings.stream()
                .map(taste::weigh)
                .distinct()
                .sorted(Finding.ORDER)
                .toList();
    }

    private static FileEntries read(Project project, Progress progress) {
        FileEntries entries = new FileEntries();
        List<CatalogPath> files = project.catalogFiles();
        List<CatalogPath> bundled = project.bundleFiles();
        int total = files.size() + bundled.size();
        if (!files.isEmpty()) {
            Root root = new FolderRoot(new ClassPathEntry(project.folder().root(), "", true));
            for (int i = 0; i < files.size(); i++) {
                progress.step(i, total, files.get(i).relative());
                entries.read(root, files.get(i).relative(), files.get(i).name());
            }
        }
        for (int i = 0; i < bundled.size(); i++) {
            progress.step(files.size() + i, total, bundled.get(i).relative());
            entries.read(bundled.get(i));
        }
        return entries;
    }

    private void texts(@Nullable Sources sources) {
        findings.addAll(entries.faults());
        project.bundles().stream()
                .flatMap(bundle -> bundle.unreadFiles().stream())
                .forEach(file -> findings.add(new Finding(
                        Rule.NOT_READ,
                        file.toString(),
                        0,
                        "The file is not served, because its name ends in no locale",
                        "If it holds translations, name it after their locale, as in _de or _pt_BR")));
        TextCheck texts = new TextCheck(originals, trials, sources != null);
        for (FileEntry entry : entries.all()) {
            findings.addAll(texts.of(entry));
            if (options.enabled().contains(Rule.COPY)) {
                texts.copy(entry).ifPresent(findings::add);
            }
        }
    }

    /** Gives the index with what the templates say that dependencies translate. */
    private CatalogIndex withoutCode(List<CatalogPath> files) {
        findings.addAll(Usage.withoutCode(messages(), originals));
        return indexWith(files.stream()
                .filter(file -> file.name().isTemplateFor(null))
                .flatMap(file -> readable(file).stream())
                .filter(catalog -> catalog.locale() == null)
                .map(LibraryNote::librariesOf)
                .toList());
    }

    private CatalogIndex indexWith(List<CatalogResource> others) {
        return FolderIndex.of(
                Stream.concat(entries.resources().stream(), others.stream()).toList(), originals.sourceLocale());
    }

    private static List<Catalog> readable(CatalogPath file) {
        try {
            return file.read().catalogs();
        } catch (CatalogException e) {
            // It is among the findings already.
            return List.of();
        }
    }

    /** Gives the index with the catalogs on the class path. */
    private CatalogIndex withCode(Sources sources, Progress progress) {
        // What could not be read would count as unused or out of date, and bury the one finding that matters.
        if (entries.hasUnreadableFile()) {
            return index;
        }
        CatalogFolder folder = project.folder();
        KeptKeys kept = KeptKeys.in(folder);
        Set<String> keys = new HashSet<>(kept.keys());
        entries.all().stream()
                .filter(originals::mayBeKey)
                .forEach(entry -> keys.add(entry.id().text()));
        try (ClassPath classPath = sources.open()) {
            Extraction code = kept.addTo(Extractor.extract(classPath, sources.templates(), keys, progress));
            CatalogIndex all = indexWith(ClassPathCatalogs.on(classPath, this::isInBundle));
            findings.addAll(code.findings());
            findings.addAll(Staleness.of(folder, entries.all(), code.messages()));
            findings.addAll(Usage.withCode(messages(), originals, code));
            Originals withLibraries = new Originals(all);
            findings.addAll(Usage.undefinedKeys(withLibraries, code, baseBundle()));
            findings.addAll(
                    new CallCheck(trials, List.of(originals, withLibraries), code.uses(), project.resourceFolder())
                            .findings());
            return all;
        }
    }

    private List<FileEntry> messages() {
        return entries.all().stream()
                .filter(entry -> !ConflictMarkers.isReadAsKey(entry) && !isKnownByAlias(entry))
                .toList();
    }

    /** An XLIFF unit's id is not unused where the application asks by its source. */
    private boolean isKnownByAlias(FileEntry entry) {
        IndexEntry known = index.find(entry.id().scope(), entry.id().text());
        return known != null && known.isKnownByAlias();
    }

    private boolean isInBundle(String resource) {
        return project.bundles().stream()
                .anyMatch(bundle ->
                        bundle.file(bundle.resources().resolve(resource)).isPresent());
    }

    /** Where a new key belongs. */
    private String baseBundle() {
        return project.bundles().isEmpty()
                ? "messages.properties"
                : project.bundles().get(0).basename() + ".properties";
    }
}
