package io.cldr4j.tools.internal.convert;

import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.gettext.KeyInContext;
import io.cldr4j.catalog.internal.gettext.MsgfmtRules;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.tools.internal.bundle.BundleFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Puts the translations that come back from a translator into a locale's bundle, and says which it leaves out. */
final class BundleImport {

    private final LocaleBundle bundle;
    private final Map<String, CatalogEntry> base;
    private final BundleFile file;
    private final boolean fromTranslator;
    private final Report report;

    BundleImport(LocaleBundle bundle, Map<String, CatalogEntry> base, CatalogFormat from, Report report) {
        this.bundle = bundle;
        this.base = base;
        this.file =
                BundleFile.read(bundle.path(), bundle.charset(), bundle.bundle().lineEnd());
        this.fromTranslator = Feature.heldBy(from).contains(Feature.UNTRANSLATED);
        this.report = report;
    }

    /** The catalog with keys as ids, also where a translator's tool has dropped the flag that says where they are. */
    Catalog withKeys(Catalog catalog) {
        return catalog.withEntries(catalog.entries().stream()
                .map(entry -> !entry.keyed() && entry.context() != null && base.containsKey(entry.context())
                        ? KeyInContext.read(KeyInContext.marked(entry))
                        : entry)
                .toList());
    }

    /** Whether the input holds keys of this bundle, and not merely texts that are to be stored in its format. */
    boolean isFor(Catalog incoming) {
        if (!Files.exists(bundle.path())) {
            return isInPlace()
                    || (fromTranslator
                            && !base.isEmpty()
                            && incoming.entries().stream().anyMatch(entry -> entry.source() != null));
        }
        return !base.isEmpty() || (fromTranslator && incoming.entries().stream().anyMatch(CatalogEntry::keyed));
    }

    /** The entries that change the bundle. */
    List<CatalogEntry> accepted(Catalog incoming) {
        if (Files.exists(bundle.path())) {
            Imported.requireLocale(bundle.path(), bundle.locale(), incoming.locale());
        }
        List<CatalogEntry> current = incoming.current();
        List<CatalogEntry> distinct = MsgfmtRules.withoutDuplicates(current);
        if (distinct.size() < current.size()) {
            report.add(FormatLimits.DUPLICATES);
        }
        boolean sourced = distinct.stream().anyMatch(entry -> entry.source() != null);
        List<CatalogEntry> accepted = new ArrayList<>();
        for (CatalogEntry entry : distinct) {
            String old = entry.context() == null ? file.values().get(entry.id()) : null;
            if (!entry.translation().equals(old) && accepts(entry, sourced)) {
                if (old != null && !old.isEmpty()) {
                    report.add(Imported.REPLACED, entry);
                }
                accepted.add(entry);
            }
        }
        return accepted;
    }

    /** Whether the file has to be edited, since it is there or has a charset that a new file would not have. */
    boolean isInPlace() {
        Charset charset = bundle.charset();
        return Files.exists(bundle.path()) || (charset != null && !charset.equals(StandardCharsets.UTF_8));
    }

    void write(List<CatalogEntry> accepted) {
        Map<String, String> values = new LinkedHashMap<>();
        accepted.forEach(entry -> values.put(entry.id(), entry.translation()));
        file.setAll(values, base.keySet());
        file.save();
    }

    private boolean accepts(CatalogEntry entry, boolean sourced) {
        CatalogEntry original = base.get(entry.id());
        if (!entry.hasText()) {
            report.add("Skipped, since the translation is empty", entry);
        } else if (entry.context() != null || (fromTranslator && !isKnown(entry.id()))) {
            report.addByName("Skipped, since the bundle has no such key", entry);
        } else if (entry.fuzzy()) {
            report.add("Skipped, since the translation is fuzzy", entry);
        } else if (original != null && sourced && !isMadeFor(entry, original.translation())) {
            report.addByName("Skipped, since the base text has changed since it was translated", entry);
        } else {
            return true;
        }
        return false;
    }

    private boolean isKnown(String key) {
        return base.isEmpty() || base.containsKey(key) || file.values().containsKey(key);
    }

    /** XLIFF reads a source that is empty, or equal to its key, as none. */
    private static boolean isMadeFor(CatalogEntry entry, String text) {
        return text.equals(Objects.requireNonNullElse(entry.source(), text.isEmpty() ? "" : entry.id()));
    }
}
