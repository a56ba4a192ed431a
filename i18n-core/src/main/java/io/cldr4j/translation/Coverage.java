package io.cldr4j.translation;

import io.cldr4j.internal.Internal;
import io.cldr4j.locale.PseudoLocale;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * How many of the application's messages in a domain a locale's readers get in their language.
 *
 * @hidden
 */
@Internal
public record Coverage(Locale locale, String domain, int translated, int total) {

    static List<Coverage> of(CatalogIndex index) {
        Map<String, List<Entry>> byDomain = new TreeMap<>();
        index.entries()
                .forEach((scope, table) -> table.values().stream()
                        .filter(Entry::isOwn)
                        .forEach(entry -> byDomain.computeIfAbsent(scope.domain(), domain -> new ArrayList<>())
                                .add(entry)));
        List<Coverage> coverage = new ArrayList<>();
        for (Locale locale : index.locales().offered()) {
            if (PseudoLocale.of(locale) == null) {
                LocaleView reader = index.view(locale);
                byDomain.forEach((domain, entries) -> {
                    long translated = entries.stream()
                            .filter(entry -> reader.serves(entry, entry.id()))
                            .count();
                    coverage.add(new Coverage(locale, domain, (int) translated, entries.size()));
                });
            }
        }
        return coverage;
    }
}
