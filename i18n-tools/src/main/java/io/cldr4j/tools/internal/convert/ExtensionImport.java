package io.cldr4j.tools.internal.convert;

import io.cldr4j.catalog.internal.CatalogFile;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts a catalog into a browser extension's file, which keeps its other messages, descriptions and placeholders. */
final class ExtensionImport {

    private ExtensionImport() {}

    /** {@code incoming} is the input as the format holds it, where a source text may stand in for a translation. */
    static CatalogFile into(LooseFile target, Catalog input, Catalog incoming, Report report) {
        Imported.requireLocale(target.path(), target.locale(), incoming.locale());
        CatalogFile file = target.read();
        Catalog old = file.catalogs().get(0);
        Map<String, CatalogEntry> entries = new LinkedHashMap<>();
        old.entries().forEach(entry -> entries.put(entry.id(), entry));
        Set<String> withText = input.current().stream()
                .filter(CatalogEntry::hasText)
                .map(CatalogEntry::id)
                .collect(Collectors.toSet());
        for (CatalogEntry entry : incoming.entries()) {
            CatalogEntry before = entries.get(entry.id());
            if (before == null || !before.hasText()) {
                entries.put(entry.id(), entry);
            } else if (withText.contains(entry.id())) {
                entries.put(entry.id(), entry);
                if (!before.translation().equals(entry.translation())) {
                    report.add(Imported.REPLACED, entry);
                }
            }
        }
        return file.withCatalogs(List.of(old.withEntries(List.copyOf(entries.values()))));
    }
}
