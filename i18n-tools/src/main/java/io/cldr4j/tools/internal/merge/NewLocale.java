package io.cldr4j.tools.internal.merge;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.CatalogFile;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.internal.Quote;
import io.cldr4j.internal.locale.CldrLocales;
import io.cldr4j.internal.locale.LanguageCodes;
import io.cldr4j.internal.locale.LocaleId;
import io.cldr4j.internal.locale.LocaleNames;
import io.cldr4j.tools.internal.folder.CatalogPath;
import io.cldr4j.tools.internal.folder.FileBatch;
import io.cldr4j.tools.internal.folder.LibraryNote;
import io.cldr4j.tools.internal.folder.LineEnd;
import io.cldr4j.tools.internal.project.Project;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Adds locales to a project: a file in each bundle, and a PO file for each domain or its place in
 * {@code messages.json}. It never overwrites.
 */
public final class NewLocale {

    private final Project project;
    private final PoFolder folder;
    private final List<BundleMerge> bundles;
    private final FileBatch files = new FileBatch();

    /** The store with the locales that were added so far. */
    private @Nullable CatalogFile store;

    private NewLocale(Project project) {
        this.project = project;
        this.folder = new PoFolder(project);
        this.bundles = project.bundles().stream()
                .map(bundle -> new BundleMerge(bundle, project.sourceLocale()))
                .toList();
    }

    /**
     * Adds the locales with these names: all of them, or none.
     *
     * @throws IllegalArgumentException if CLDR has no such locale
     * @throws CatalogException if there is neither a template nor a bundle, or a file cannot be read or written
     */
    public static List<NewLocaleResult> run(Project project, List<String> names) {
        Map<LocaleId, Locale> locales = new LinkedHashMap<>();
        names.stream().map(NewLocale::locale).forEach(locale -> locales.putIfAbsent(LocaleId.of(locale), locale));
        NewLocale command = new NewLocale(project.existing());
        List<NewLocaleResult> results =
                locales.values().stream().map(command::plan).toList();
        command.files.commit();
        return results;
    }

    private static Locale locale(String name) {
        return LocaleNames.parse(name.strip())
                .filter(parsed -> !parsed.hasExtensions() && (CldrLocales.covers(parsed) || lacksOnlyFormats(parsed)))
                .orElseThrow(() -> new IllegalArgumentException(
                        "CLDR has no locale " + Quote.of(name) + ". Use a name such as de, pt-PT or zh-Hant."));
    }

    /** A language such as Haitian Creole is served once it has a catalog. An odd region is more likely a slip. */
    private static boolean lacksOnlyFormats(Locale locale) {
        return LanguageCodes.isLanguage(locale.getLanguage())
                && CldrLocales.ofLanguage(locale.getLanguage()).isEmpty();
    }

    private NewLocaleResult plan(Locale locale) {
        Addition addition = new Addition(locale);
        project.folder().store().ifPresentOrElse(addition::addToStore, addition::addPoFiles);
        boolean hasMarkedTexts = !addition.written.isEmpty();
        List<String> guide = new ArrayList<>();
        if (addition.addBundleFiles()) {
            guide.add("In a .properties file, translate a text and remove the # before its key.");
        }
        if (hasMarkedTexts || bundles.stream().anyMatch(BundleMerge::hasPlurals)) {
            guide.addAll(new PluralGuide(locale).lines());
        }
        return addition.result(guide);
    }

    /** The files of one locale. */
    private final class Addition {

        private final Locale locale;
        private final List<String> written = new ArrayList<>();
        private final List<String> kept = new ArrayList<>();
        private final List<String> warnings = new ArrayList<>();

        Addition(Locale locale) {
            this.locale = locale;
        }

        /** Tells whether any bundle gets a file. */
        boolean addBundleFiles() {
            int before = written.size();
            for (BundleMerge merge : bundles) {
                CatalogPath path = merge.bundle().fileFor(locale);
                if (Files.exists(path.path())) {
                    kept.add(path.relative());
                } else if (merge.hasSource()) {
                    create(path, merge.into(path).file().toBytes());
                } else {
                    warnings.add(path.relative() + " was not created, since " + merge.whyNoSource());
                }
            }
            return written.size() > before;
        }

        void addPoFiles() {
            Map<String, List<CatalogEntry>> templates = folder.templates(null);
            // A locale is known by its files, so it gets them even if libraries translate everything.
            boolean hasWork = !templates.values().stream().allMatch(template -> LibraryNote.covers(template, locale));
            templates.forEach((domain, template) -> {
                Optional<CatalogPath> holder = folder.holder(locale, domain);
                if (holder.isPresent()) {
                    kept.add(holder.get().relative());
                } else if (!hasWork || !LibraryNote.covers(template, locale)) {
                    CatalogPath path = folder.newFile(locale, domain);
                    create(path, PoMerge.create(path, locale, template).file().toBytes());
                }
            });
        }

        void addToStore(CatalogPath path) {
            CatalogFile before = store != null ? store : path.read();
            if (StoreMerge.localesOf(before).contains(locale)) {
                kept.add(path.relative());
                return;
            }
            CatalogFile after = StoreMerge.withLocale(before, locale);
            files.write(path.path(), LineEnd.asIn(path.path(), after.toBytes()));
            written.add(path.relative());
            store = after;
        }

        NewLocaleResult result(List<String> guide) {
            if (written.isEmpty() && kept.isEmpty() && !warnings.isEmpty()) {
                throw new IllegalArgumentException(String.join(". ", warnings));
            }
            kept.forEach(
                    file -> warnings.add(file + " already has " + locale.toLanguageTag() + ", and was left as it is"));
            return new NewLocaleResult(
                    locale, List.copyOf(written), List.copyOf(kept), List.copyOf(guide), List.copyOf(warnings));
        }

        private void create(CatalogPath path, byte[] content) {
            files.create(path.path(), content);
            written.add(path.relative());
        }
    }
}
