package io.cldr4j.tools.internal.merge;

import io.cldr4j.catalog.internal.CatalogFile;
import io.cldr4j.catalog.internal.gettext.MsgfmtRules;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.MessageKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A {@code messages.json} merged with templates, and not yet written. Every current message has a translation, empty at
 * first, for every locale.
 */
record StoreMerge(CatalogFile file, Map<Locale, Changes> changes) {

    /** The store's own list of messages, one catalog for each domain. */
    static List<Catalog> templatesOf(CatalogFile store) {
        return store.catalogs().stream()
                .filter(catalog -> catalog.locale() == null)
                .toList();
    }

    static List<Locale> localesOf(CatalogFile store) {
        return store.catalogs().stream()
                .map(Catalog::locale)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** The store with one more locale, in which nothing is translated. */
    static CatalogFile withLocale(CatalogFile store, Locale locale) {
        PluralGuide guide = new PluralGuide(locale);
        List<Catalog> catalogs = new ArrayList<>(store.catalogs());
        catalogs.add(Catalog.of(locale, Catalog.DEFAULT_DOMAIN, List.of()));
        for (Catalog template : templatesOf(store)) {
            // The store has no header, so the plural forms are explained in the comment of each message that has some.
            List<CatalogEntry> entries = template.current().stream()
                    .map(message -> message.toBuilder()
                            .comments(guide.notesFor(message))
                            .build())
                    .toList();
            catalogs.add(Catalog.of(locale, template.domain(), entries));
        }
        return store.withCatalogs(catalogs);
    }

    /** A domain that has no template is no longer used. */
    static StoreMerge of(CatalogFile store, List<Catalog> templates) {
        Map<String, List<Catalog>> wanted = byDomain(templates);
        Map<String, List<Catalog>> stored = byDomain(store.catalogs());
        Set<String> domains = new TreeSet<>(wanted.keySet());
        domains.addAll(stored.keySet());
        List<Locale> locales = localesOf(store);
        List<Catalog> catalogs = new ArrayList<>();
        Map<Locale, Changes> changes = new LinkedHashMap<>();
        for (String domain : domains) {
            List<CatalogEntry> messages = CatalogMerge.messagesOf(wanted.getOrDefault(domain, List.of())).stream()
                    .sorted(CatalogMerge.ORDER)
                    .toList();
            Map<Locale, Catalog> translations = new LinkedHashMap<>();
            List<CatalogEntry> known = new ArrayList<>();
            for (Catalog catalog : stored.getOrDefault(domain, List.of())) {
                if (catalog.locale() == null) {
                    known.addAll(catalog.entries());
                } else {
                    translations.put(catalog.locale(), catalog);
                }
            }
            catalogs.add(Catalog.of(null, domain, withDeleted(messages, known)));
            for (Locale locale : locales) {
                CatalogMerge.Outcome outcome = CatalogMerge.merge(
                        messages, translations.getOrDefault(locale, Catalog.of(locale, domain, List.of())));
                catalogs.add(outcome.catalog());
                changes.merge(locale, outcome.changes(), Changes::plus);
            }
        }
        return new StoreMerge(store.withCatalogs(catalogs), changes);
    }

    /** Even a message with no translation is kept, since its object may hold members that we do not know. */
    private static List<CatalogEntry> withDeleted(List<CatalogEntry> messages, List<CatalogEntry> known) {
        Set<MessageKey> current = messages.stream().map(CatalogEntry::key).collect(Collectors.toSet());
        Set<MessageKey> keys = known.stream()
                .filter(CatalogEntry::keyed)
                .map(CatalogEntry::key)
                .collect(Collectors.toSet());
        List<CatalogEntry> all = new ArrayList<>();
        messages.forEach(message -> all.add(
                keys.contains(message.key()) ? message.toBuilder().keyed(true).build() : message));
        MsgfmtRules.withoutDuplicates(known).stream()
                .filter(entry -> !current.contains(entry.key()))
                .sorted(CatalogMerge.ORDER)
                .forEach(entry -> all.add(
                        entry.toBuilder().obsolete(true).locations(List.of()).build()));
        return all;
    }

    private static Map<String, List<Catalog>> byDomain(List<Catalog> catalogs) {
        return catalogs.stream().collect(Collectors.groupingBy(Catalog::domain));
    }
}
