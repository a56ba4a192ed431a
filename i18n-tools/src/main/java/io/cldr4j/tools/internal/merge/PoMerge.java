package io.cldr4j.tools.internal.merge;

import io.cldr4j.catalog.internal.CatalogFile;
import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.gettext.CldrPlurals;
import io.cldr4j.catalog.internal.gettext.GettextHeader;
import io.cldr4j.catalog.internal.gettext.MsgfmtRules;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.MessageKey;
import io.cldr4j.tools.internal.folder.CatalogPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One PO file merged with its template, and not yet written.
 *
 * @param changed whether the file must be written. One that differs only in its layout or line ends is left alone.
 */
record PoMerge(CatalogFile file, Changes changes, boolean changed, List<String> warnings) {

    /** A new file, with the locale's plural forms explained at its top. */
    static PoMerge create(CatalogPath path, Locale locale, List<CatalogEntry> template) {
        Catalog empty = Catalog.of(locale, path.name().domain(), List.of());
        Catalog headed = empty.withHeader(GettextHeader.of(empty)
                .with(GettextHeader.PLURAL_FORMS, CldrPlurals.pluralForms(locale))
                .withComments(new PluralGuide(locale).lines()));
        PoMerge merge =
                update(CatalogFile.of(CatalogFormat.PO, path.path().toString(), List.of(headed)), path, template);
        return new PoMerge(merge.file, merge.changes, true, merge.warnings);
    }

    /** Code asks for a classic plural by its {@code msgid}, so an extracted template cannot say that it is one. */
    static List<CatalogEntry> withPluralsOf(CatalogFile file, List<CatalogEntry> template) {
        Map<MessageKey, String> plurals = new HashMap<>();
        for (CatalogEntry entry :
                MsgfmtRules.withoutDuplicates(file.catalogs().get(0).entries())) {
            if (entry.pluralId() != null) {
                plurals.put(entry.key(), entry.pluralId());
            }
        }
        return template.stream()
                .map(message -> plurals.containsKey(message.key())
                        ? message.toBuilder()
                                .pluralId(plurals.get(message.key()))
                                .build()
                        : message)
                .toList();
    }

    static PoMerge update(CatalogFile file, CatalogPath path, List<CatalogEntry> template) {
        Catalog before = file.catalogs().get(0);
        CatalogMerge.Outcome outcome = CatalogMerge.merge(template, before);
        Locale locale = before.locale();
        PluralGuide guide = locale == null ? null : new PluralGuide(locale);
        List<CatalogEntry> entries = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        if (MsgfmtRules.withoutDuplicates(before.entries()).size()
                < before.entries().size()) {
            warnings.add(path.relative() + ": a message was there twice; any other translation of it is now a comment");
        }
        file.skipped()
                .forEach(bad -> warnings.add(
                        path.relative() + ':' + bad.line() + ": " + bad.why() + "; the entry's lines were kept"));
        Set<CatalogEntry> unchanged = new HashSet<>(before.entries());
        for (CatalogEntry entry :
                EntryOrder.asIn(before.entries(), outcome.catalog().entries())) {
            CatalogEntry.Builder finished = entry.toBuilder();
            // A hint alone is no reason to change an entry.
            List<String> hints =
                    guide == null || entry.obsolete() || unchanged.contains(entry) ? List.of() : guide.notesFor(entry);
            if (!hints.isEmpty()) {
                finished.notes(Stream.concat(entry.notes().stream(), hints.stream())
                        .distinct()
                        .toList());
            }
            if (MsgfmtRules.needsReview(entry)) {
                finished.fuzzy(true);
                warnings.add(path.relative() + ": the translation of " + entry.key()
                        + " is now fuzzy, because only one of the two texts starts or ends with a line break");
            }
            entries.add(finished.build());
        }
        return new PoMerge(
                file.withCatalogs(List.of(before.withEntries(entries))),
                outcome.changes(),
                !entries.equals(before.entries()),
                warnings);
    }
}
