package io.cldr4j.tools.internal.extract;

import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.tools.internal.extract.mark.KeyUses;
import io.cldr4j.tools.internal.extract.mark.Place;
import io.cldr4j.tools.internal.folder.CatalogFolder;
import io.cldr4j.translation.internal.index.IdKind;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The keys that are translated in PO files or {@code messages.json}. Nothing marks a key, so it would drop out of the
 * template, and merge would retire a translation that {@code #{…}} still shows. Those in use are therefore kept.
 */
public record KeptKeys(Set<String> translated) {

    public static KeptKeys in(CatalogFolder folder) {
        return new KeptKeys(folder.files().stream()
                .filter(file ->
                        file.name().format() == CatalogFormat.PO || file.name().format() == CatalogFormat.STORE)
                .flatMap(file -> file.read().catalogs().stream())
                .filter(catalog -> catalog.domain().equals(Catalog.DEFAULT_DOMAIN))
                .flatMap(catalog -> catalog.entries().stream())
                .filter(entry -> entry.context() == null && entry.hasText())
                .map(CatalogEntry::id)
                .collect(Collectors.toSet()));
    }

    /** The ids that count as used if a constant spells them. A plain word may as well be a source text that is gone. */
    public Set<String> keys() {
        return translated.stream().filter(KeptKeys::isDotted).collect(Collectors.toSet());
    }

    private static boolean isDotted(String id) {
        return id.contains(".") && IdKind.isDotted(id);
    }

    /** The extraction with the keys that it has seen in use. It must have been watching {@link #keys}. */
    public Extraction addTo(Extraction extraction) {
        Map<MessageId, SourceMessage> all = new TreeMap<>();
        extraction.messages().forEach(message -> all.put(message.id(), message));
        Map<String, List<Place>> places = extraction.keys().lookups().stream()
                .collect(Collectors.groupingBy(
                        KeyUses.Lookup::key, Collectors.mapping(KeyUses.Lookup::place, Collectors.toList())));
        Set<String> unseen = extraction.keys().unseen();
        for (String key : translated) {
            if (places.containsKey(key) || (isDotted(key) && !unseen.contains(key))) {
                MessageId id = new MessageId(Catalog.DEFAULT_DOMAIN, null, key);
                all.putIfAbsent(id, new SourceMessage(id, List.of(), places.getOrDefault(key, List.of())));
            }
        }
        return new Extraction(List.copyOf(all.values()), extraction.keys(), extraction.uses(), extraction.findings());
    }
}
