package io.cldr4j.tools.internal.merge;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.CatalogFile;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.internal.Quote;
import io.cldr4j.internal.locale.CldrLocales;
import io.cldr4j.internal.locale.LanguageCodes;
import io.cldr4j.internal.locale.LocaleId;
import io.cldr4j.tools.internal.folder.CatalogPath;
import io.cldr4j.tools.internal.folder.FileBatch;
import io.cldr4j.tools.internal.folder.LibraryNote;
import io.cldr4j.tools.internal.folder.LineEnd;
import io.cldr4j.tools.internal.project.Bundle;
import io.cldr4j.tools.internal.project.Project;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Brings PO files and {@code messages.json} in line with the extracted messages, and bundles with their base files. */
public final class Merge {

    private final Project project;
    private final PoFolder folder;
    private final Consumer<String> progress;
    private final FileBatch files = new FileBatch();
    private final List<MergeResult.Merged> merged = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private Merge(Project project, Consumer<String> progress) {
        this.project = project;
        this.folder = new PoFolder(project);
        this.progress = progress;
    }

    /**
     * Merges a project. Nothing is written unless every file can be read and written.
     *
     * @param progress is told each file's name as the work on it begins
     * @throws CatalogException if there is neither a template nor a bundle, or a file cannot be read or written
     */
    public static MergeResult run(Project project, Consumer<String> progress) {
        Merge merge = new Merge(project.existing(), progress);
        CatalogFile store = project.folder().store().map(merge::mergeStore).orElse(null);
        Map<String, List<CatalogEntry>> templates = merge.folder.templates(store);
        merge.updatePoFiles(templates);
        if (store == null) {
            merge.addMissingPoFiles(templates);
        }
        project.bundles().forEach(merge::updateBundle);
        merge.files.commit();
        List<String> leftAlone =
                merge.folder.otherFiles().stream().map(CatalogPath::relative).toList();
        return new MergeResult(List.copyOf(merge.merged), leftAlone, List.copyOf(merge.warnings));
    }

    /** A store with exactly these templates' messages as its current ones, and their translations merged. */
    public static CatalogFile store(CatalogFile store, List<Catalog> templates) {
        return StoreMerge.of(store, templates).file();
    }

    private CatalogFile mergeStore(CatalogPath path) {
        progress.accept(path.relative());
        CatalogFile store = path.read();
        store.skipped().forEach(bad -> warnings.add(path.relative() + ':' + bad.line() + ": " + bad.why()));
        CatalogFile extended = store;
        if (StoreMerge.templatesOf(store).stream()
                .anyMatch(template -> !template.current().isEmpty())) {
            for (Locale locale : bundleLocalesBesides(StoreMerge.localesOf(store))) {
                if (folder.holder(locale, Catalog.DEFAULT_DOMAIN).isEmpty()) {
                    extended = StoreMerge.withLocale(extended, locale);
                }
            }
        }
        StoreMerge merge = StoreMerge.of(extended, StoreMerge.templatesOf(store));
        byte[] content = merge.file().toBytes();
        boolean changed = !Arrays.equals(content, store.toBytes());
        if (changed) {
            files.write(path.path(), LineEnd.asIn(path.path(), content));
        }
        merge.changes()
                .forEach((locale, changes) ->
                        merged.add(new MergeResult.Merged(path.relative(), locale, changes, changed)));
        return store;
    }

    private void updatePoFiles(Map<String, List<CatalogEntry>> templates) {
        for (CatalogPath path : folder.poFiles()) {
            List<CatalogEntry> template = templates.get(path.name().domain());
            if (template == null) {
                warnings.add(path.relative() + " was left alone: the domain "
                        + Quote.of(path.name().domain()) + " has no template");
            } else {
                progress.accept(path.relative());
                CatalogFile file = path.read();
                boolean extracted = folder.isExtracted(path.name().domain());
                add(path, PoMerge.update(file, path, extracted ? PoMerge.withPluralsOf(file, template) : template));
            }
        }
    }

    /** A new dependency can bring a new domain, which every locale then needs unless the dependency translates it. */
    private void addMissingPoFiles(Map<String, List<CatalogEntry>> templates) {
        List<Locale> locales = folder.poFiles().stream()
                .map(path -> path.name().locale())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        locales.forEach(locale -> addMissingPoFiles(templates, locale));
        for (Locale locale : bundleLocalesBesides(locales)) {
            try {
                addMissingPoFiles(templates, locale);
            } catch (IllegalArgumentException e) {
                // A bundle's name can hold a locale that a PO file's cannot, which must not stop the other locales.
                warnings.add(locale.toLanguageTag() + " was given no PO file: " + e.getMessage());
            }
        }
    }

    private void addMissingPoFiles(Map<String, List<CatalogEntry>> templates, Locale locale) {
        templates.forEach((domain, template) -> {
            if (folder.holder(locale, domain).isEmpty() && !LibraryNote.covers(template, locale)) {
                CatalogPath path = folder.newFile(locale, domain);
                progress.accept(path.relative());
                add(path, PoMerge.create(path, locale, template));
            }
        });
    }

    /** The readers of a bundle's locale see the marked texts too, which need translating unless in their language. */
    private List<Locale> bundleLocalesBesides(List<Locale> known) {
        LocaleId source = LocaleId.of(project.sourceLocale()).languageAndScript();
        Set<LocaleId> seen = known.stream().map(LocaleId::of).collect(Collectors.toCollection(HashSet::new));
        List<Locale> locales = new ArrayList<>();
        for (CatalogPath file : project.bundleFiles()) {
            Locale locale = file.name().locale();
            if (locale != null
                    && needsOwnTexts(locale)
                    && !LocaleId.of(locale).languageAndScript().equals(source)
                    && seen.add(LocaleId.of(locale))) {
                locales.add(locale);
            }
        }
        return locales;
    }

    /** No browser asks for {@code cz}, and a customer's {@code de_DE_acme} only rewords a few keys. */
    private static boolean needsOwnTexts(Locale locale) {
        return LanguageCodes.mistakeIn(locale).isEmpty()
                && (locale.getVariant().isEmpty() || CldrLocales.covers(locale));
    }

    private void updateBundle(Bundle bundle) {
        BundleMerge merge = new BundleMerge(bundle, project.sourceLocale());
        if (!merge.hasSource()) {
            warnings.add("No key was added, since " + merge.whyNoSource());
            return;
        }
        for (CatalogPath path : merge.translations()) {
            progress.accept(path.relative());
            BundleMerge.Outcome outcome = merge.into(path);
            boolean changed = outcome.added() > 0;
            if (changed) {
                files.write(path.path(), outcome.file().toBytes());
            }
            merged.add(new MergeResult.Merged(path.relative(), null, new Changes(outcome.added(), 0, 0, 0), changed));
        }
    }

    private void add(CatalogPath path, PoMerge merge) {
        if (merge.changed()) {
            files.write(path.path(), merge.file().toBytes());
        }
        merged.add(new MergeResult.Merged(path.relative(), null, merge.changes(), merge.changed()));
        warnings.addAll(merge.warnings());
    }
}
