package io.cldr4j.tools.internal.convert;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.MessageKey;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The translations of a target that is about to be replaced. One in a catalog folder need not be an export: people may
 * have been editing it.
 */
record ReplacedTarget(List<CatalogEntry> translations) {

    static final ReplacedTarget NONE = new ReplacedTarget(List.of());

    static ReplacedTarget of(LooseFile target) {
        if (!target.placed() || !Files.isRegularFile(target.path())) {
            return NONE;
        }
        try {
            return new ReplacedTarget(target.read().catalogs().stream()
                    .flatMap(catalog -> catalog.current().stream())
                    .filter(CatalogEntry::translated)
                    .toList());
        } catch (CatalogException e) {
            // No reader got a text from it.
            return NONE;
        }
    }

    /** Names those that the new file has no text for. */
    void reportLost(List<CatalogEntry> written, Report report) {
        Set<MessageKey> kept = written.stream()
                .filter(CatalogEntry::hasText)
                .map(CatalogEntry::key)
                .collect(Collectors.toSet());
        translations.stream()
                .filter(entry -> !kept.contains(entry.key()) && !kept.contains(SecondIds.secondKey(entry)))
                .forEach(entry -> report.add(
                        "The target was replaced, as an export is, and these translations in it are gone", entry));
    }
}
