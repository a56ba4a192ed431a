package io.cldr4j.tools.internal.convert;

import io.cldr4j.catalog.internal.CatalogFile;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts a catalog into a browser extension's file, which keeps its other messages, descriptions and placeholders. */
final class ExtensionImport {

    private ExtensionImport() {}

    static CatalogFile into(LooseFile target, Catalog incoming) {
        Imported.requireLocale(target.path(), target.locale(), incoming.locale());
        CatalogFile file = target.read();
        Catalog old = file.catalogs().get(0);
        Map<String, CatalogEntry> entries = new LinkedHashMap<>();
        old.entries().forEach(entry -> entries.put(entry.id(), entry));
        incoming.entries().forEach(entry -> entries.put(entry.id(), entry));
        return file.withCatalogs(List.of(old.withEntries(List.copyOf(entries.values()))));
    }
}
