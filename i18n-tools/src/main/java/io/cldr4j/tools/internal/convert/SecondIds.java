package io.cldr4j.tools.internal.convert;

import io.cldr4j.catalog.internal.CatalogFile;
import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.gettext.KeyInContext;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.MessageKey;
import io.cldr4j.tools.internal.folder.CatalogPath;
import io.cldr4j.tools.internal.project.Project;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the id for a message that has two, as an XLIFF unit has its {@code id} and its source. The target holds one, so
 * that is the key, unless the project's template or the target shows that the application asks by the other.
 */
final class SecondIds {

    private SecondIds() {}

    /** @param target null unless it is there and keeps its translations */
    static Catalog settle(
            Catalog catalog, CatalogFormat format, @Nullable LooseFile target, Project project, Report report) {
        boolean holdsBoth = format == CatalogFormat.XLIFF || format == CatalogFormat.XLIFF_2;
        if (holdsBoth || catalog.entries().stream().allMatch(entry -> entry.alias() == null)) {
            return catalog;
        }
        Set<MessageKey> known = known(target, project);
        Map<MessageKey, CatalogEntry> served = new HashMap<>();
        for (CatalogEntry entry : catalog.entries()) {
            served.merge(
                    secondKey(entry), entry, (one, later) -> later.translated() || !one.translated() ? later : one);
        }
        List<CatalogEntry> entries = new ArrayList<>();
        for (CatalogEntry entry : catalog.entries()) {
            MessageKey second = secondKey(entry);
            boolean bySource = entry.alias() != null && entry.source() != null;
            boolean bySecond = entry.alias() != null && known.contains(second) && entry.equals(served.get(second));
            if (bySecond) {
                entries.add(entry.toBuilder()
                        .id(Objects.requireNonNullElse(entry.source(), second.id()))
                        .keyed(!bySource)
                        .source(null)
                        .build());
            }
            if (!bySecond || known.contains(entry.key())) {
                boolean inContext = bySource && format == CatalogFormat.PO && entry.context() == null;
                entries.add(inContext ? KeyInContext.marked(entry) : entry);
            }
            if (bySource && !known.contains(second) && !known.contains(entry.key())) {
                report.add("Written under their ids alone, since no template has their source texts", entry);
            }
        }
        return catalog.withEntries(entries);
    }

    static MessageKey secondKey(CatalogEntry entry) {
        return entry.alias() == null ? entry.key() : new MessageKey(entry.context(), entry.alias());
    }

    private static Set<MessageKey> known(@Nullable LooseFile target, Project project) {
        Stream<CatalogFile> templates = project.files().stream()
                .filter(file -> file.name().isTemplateFor(null)
                        || (file.layer() > 0 && file.name().locale() == null))
                .map(CatalogPath::read);
        return Stream.concat(templates, Stream.ofNullable(target).map(LooseFile::read))
                .flatMap(file -> file.catalogs().stream())
                .flatMap(catalog -> catalog.current().stream())
                .map(CatalogEntry::key)
                .collect(Collectors.toSet());
    }
}
