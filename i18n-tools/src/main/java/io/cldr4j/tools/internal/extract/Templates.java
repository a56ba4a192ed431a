package io.cldr4j.tools.internal.extract;

import io.cldr4j.catalog.internal.CatalogFile;
import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.Location;
import io.cldr4j.tools.internal.extract.mark.Place;
import io.cldr4j.tools.internal.folder.AtomicFile;
import io.cldr4j.tools.internal.folder.CatalogFolder;
import io.cldr4j.tools.internal.folder.CatalogPath;
import io.cldr4j.tools.internal.folder.ExtractedHeader;
import io.cldr4j.tools.internal.folder.FileBatch;
import io.cldr4j.tools.internal.folder.LineEnd;
import io.cldr4j.tools.internal.merge.Merge;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Stores extracted messages as one POT for each domain, or in {@code messages.json} where the folder has that. */
public final class Templates {

    /** What became of one file. */
    public record Written(Path file, int messages, boolean changed) {}

    private Templates() {}

    public static List<Written> write(CatalogFolder folder, List<SourceMessage> messages) {
        Optional<CatalogPath> store = folder.store();
        Map<String, List<CatalogEntry>> domains = new TreeMap<>();
        for (SourceMessage message : messages) {
            domains.computeIfAbsent(message.id().domain(), domain -> new ArrayList<>())
                    .add(entryOf(message, store.isPresent()));
        }
        if (store.isPresent()) {
            List<Catalog> templates = new ArrayList<>();
            domains.forEach((domain, entries) -> templates.add(Catalog.of(null, domain, entries)));
            Path file = store.get().path();
            byte[] bytes = Merge.store(store.get().read(), templates).toBytes();
            return List.of(new Written(file, messages.size(), AtomicFile.write(file, LineEnd.asIn(file, bytes))));
        }
        // A domain whose last text is gone keeps an empty POT, from which merge learns to retire its translations.
        folder.files().stream()
                .filter(Templates::isExtracted)
                .forEach(pot -> domains.putIfAbsent(pot.name().domain(), List.of()));
        FileBatch pots = new FileBatch();
        List<Written> written = new ArrayList<>();
        domains.forEach((domain, entries) -> {
            Path file = folder.template(domain).path();
            byte[] bytes = LineEnd.asIn(file, potOf(file, domain, entries));
            written.add(new Written(file, entries.size(), pots.write(file, bytes)));
        });
        pots.commit();
        return written;
    }

    /** Whether this is a POT that extraction wrote, rather than a person or another tool. */
    public static boolean isExtracted(CatalogPath file) {
        return file.name().template()
                && ExtractedHeader.isOn(file.read().catalogs().get(0));
    }

    private static byte[] potOf(Path file, String domain, List<CatalogEntry> entries) {
        Catalog pot = Catalog.of(null, domain, entries).withHeader(ExtractedHeader.create());
        return CatalogFile.of(CatalogFormat.PO, file.toString(), List.of(pot)).toBytes();
    }

    /** A POT has no lines, so that moving code changes no catalog. */
    private static CatalogEntry entryOf(SourceMessage message, boolean forStore) {
        return CatalogEntry.builder(message.id().text())
                .context(message.id().context())
                .notes(message.notes().stream().flatMap(String::lines).toList())
                .locations(message.places().stream()
                        .map(place -> forStore ? locationOf(place) : new Location(place.file(), 0, null))
                        .distinct()
                        .toList())
                .build();
    }

    private static Location locationOf(Place place) {
        return new Location(place.file(), place.line(), place.module().isEmpty() ? null : place.module());
    }
}
