package io.cldr4j.tools.internal.merge;

import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.MessageKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts merged entries in the order of the file that they go back to, whichever tool chose that. */
final class EntryOrder {

    private static final Comparator<CatalogEntry> SORTED =
            Comparator.comparing(CatalogEntry::obsolete).thenComparing(CatalogEntry::key);

    private EntryOrder() {}

    /**
     * A sorted file stays sorted. In any other, no entry moves unless it is retired or revived: a message that comes in
     * follows the one before it in the template, and one that goes out joins the end.
     *
     * @param merged the template's messages in their order, then the obsolete ones
     */
    static List<CatalogEntry> asIn(List<CatalogEntry> file, List<CatalogEntry> merged) {
        if (IntStream.range(1, file.size()).allMatch(i -> SORTED.compare(file.get(i - 1), file.get(i)) <= 0)) {
            return merged.stream().sorted(SORTED).toList();
        }
        Map<MessageKey, CatalogEntry> byKey = merged.stream().collect(Collectors.toMap(CatalogEntry::key, e -> e));
        Map<MessageKey, List<CatalogEntry>> runs = new LinkedHashMap<>();
        for (CatalogEntry before : file) {
            CatalogEntry after = byKey.get(before.key());
            if (after != null && after.obsolete() == before.obsolete()) {
                runs.putIfAbsent(after.key(), new ArrayList<>(List.of(after)));
            }
        }
        List<CatalogEntry> ordered = new ArrayList<>();
        List<CatalogEntry> retired = new ArrayList<>();
        List<CatalogEntry> run = ordered;
        for (CatalogEntry entry : merged) {
            List<CatalogEntry> own = runs.get(entry.key());
            if (own != null) {
                run = own;
            } else {
                (entry.obsolete() ? retired : run).add(entry);
            }
        }
        runs.values().forEach(ordered::addAll);
        ordered.addAll(retired);
        return ordered;
    }
}
