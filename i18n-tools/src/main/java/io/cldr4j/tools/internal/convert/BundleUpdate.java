package io.cldr4j.tools.internal.convert;

import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.MessageKey;
import io.cldr4j.tools.internal.bundle.BundleFile;
import io.cldr4j.tools.internal.folder.CatalogPath;
import io.cldr4j.tools.internal.project.Bundle;
import io.cldr4j.tools.internal.project.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Puts texts into an existing file of a bundle that has no base file to check their keys against, or is the base file.
 * Every other line stays.
 */
record BundleUpdate(LooseFile target, Project project, Report report) {

    /** Whether a {@code .properties} file belongs to a bundle that people keep. Any other is an export. */
    static boolean isBundle(LooseFile file, Project project) {
        if (project.bundleOf(file.path()).isPresent()) {
            return true;
        } else if (file.locale() != null) {
            return LocaleBundle.of(file, project)
                    .flatMap(own -> own.bundle().base())
                    .filter(BundleUpdate::isMadeFromTemplate)
                    .isEmpty();
        }
        Path folder = file.path().toAbsolutePath().getParent();
        String stem = String.valueOf(file.path().getFileName()).replaceFirst("\\.\\w+$", "");
        return stem.equals("messages")
                || (folder != null
                        && !new Bundle(folder, stem, null, 1).localeFiles().isEmpty());
    }

    private static boolean isMadeFromTemplate(CatalogPath base) {
        List<CatalogEntry> entries = base.read().catalogs().get(0).entries();
        return !entries.isEmpty()
                && entries.stream().allMatch(entry -> entry.id().equals(entry.translation()));
    }

    /**
     * Writes the file, and gives the entries that changed it.
     *
     * @param recast the catalog with its source texts in the place of missing translations, where that is due
     */
    List<CatalogEntry> write(Catalog catalog, Catalog recast, Locale sourceLocale) {
        Optional<CatalogPath> own = project.bundleOf(target.path()).flatMap(bundle -> bundle.file(target.path()));
        Locale locale = own.isPresent() ? own.get().name().locale() : target.locale();
        Imported.requireLocale(target.path(), locale, catalog.locale());
        boolean inSourceLanguage = locale == null || Imported.areSame(locale, sourceLocale);
        Set<MessageKey> withText = catalog.current().stream()
                .filter(entry -> entry.hasText() || (inSourceLanguage && entry.source() != null))
                .map(CatalogEntry::key)
                .collect(Collectors.toSet());
        BundleFile file =
                BundleFile.read(target.path(), own.map(CatalogPath::charset).orElse(null));
        Map<String, String> changes = new LinkedHashMap<>();
        List<CatalogEntry> written = new ArrayList<>();
        List<CatalogEntry> entries =
                new FormatLimits(CatalogFormat.PROPERTIES, report).fit(recast).current();
        for (CatalogEntry entry : entries) {
            String old = file.values().get(entry.id());
            boolean wanted = withText.contains(entry.key()) || (old == null && inSourceLanguage);
            if (wanted && !entry.translation().equals(old)) {
                if (old != null && !old.isEmpty()) {
                    report.add(Imported.REPLACED, entry);
                }
                changes.put(entry.id(), entry.translation());
                written.add(entry);
            }
        }
        file.setAll(changes, entries.stream().map(CatalogEntry::id).toList());
        file.save();
        return written;
    }
}
