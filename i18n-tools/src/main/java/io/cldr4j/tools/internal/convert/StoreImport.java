package io.cldr4j.tools.internal.convert;

import io.cldr4j.catalog.internal.CatalogFile;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.MessageKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Puts catalogs into an existing {@code messages.json}, which must keep its other locales and messages. */
final class StoreImport {

    private StoreImport() {}

    static CatalogFile into(CatalogFile store, List<Catalog> incoming, Report report) {
        CatalogFile result = store;
        for (Catalog catalog : incoming) {
            result = into(result, catalog, report);
        }
        return result;
    }

    private static CatalogFile into(CatalogFile store, Catalog incoming, Report report) {
        Map<MessageKey, CatalogEntry> messages = new HashMap<>();
        Map<MessageKey, CatalogEntry> translations = new HashMap<>();
        for (Catalog catalog : store.catalogs()) {
            if (catalog.domain().equals(incoming.domain())) {
                if (catalog.locale() == null) {
                    index(catalog, messages);
                } else if (Objects.equals(catalog.locale(), incoming.locale())) {
                    index(catalog, translations);
                }
            }
        }
        List<CatalogEntry> entries = new ArrayList<>();
        for (CatalogEntry entry : incoming.entries()) {
            CatalogEntry old = translations.get(entry.key());
            CatalogEntry.Builder imported = old == null ? entry.toBuilder() : Imported.combine(old, entry, report);
            boolean deleted = messages.getOrDefault(entry.key(), entry).obsolete();
            if (deleted && !entry.obsolete() && entry.hasText()) {
                report.add("Deleted in the target, so not shown until extract finds them again", entry);
            }
            entries.add(imported.obsolete(deleted).build());
        }
        // Of two translations for one message and locale, the store's writer takes the later.
        List<Catalog> catalogs = new ArrayList<>(store.catalogs());
        catalogs.add(incoming.withEntries(entries));
        return store.withCatalogs(catalogs);
    }

    private static void index(Catalog catalog, Map<MessageKey, CatalogEntry> index) {
        catalog.entries()
                .forEach(entry -> index.merge(entry.key(), entry, (one, other) -> one.obsolete() ? other : one));
    }
}
