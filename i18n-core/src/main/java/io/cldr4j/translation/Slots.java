package io.cldr4j.translation;

import io.cldr4j.internal.Lazy;
import io.cldr4j.locale.CatalogChain;
import io.cldr4j.locale.LocaleId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Numbers the locales that have a catalog, so that a reader's chain of catalogs is an array of numbers. */
final class Slots {

    private final Lazy<Map<LocaleId, List<Integer>>> byId;
    private final Lazy<List<LocaleId>> own;
    private final Lazy<List<LocaleId>> ofDependencies;

    Slots(Map<Locale, Integer> slots, Collection<Locale> own, Collection<Locale> ofDependencies) {
        this.byId = new Lazy<>(() -> {
            Map<LocaleId, List<Integer>> map = new HashMap<>();
            slots.forEach((locale, slot) -> map.computeIfAbsent(LocaleId.of(locale), id -> new ArrayList<>())
                    .add(slot));
            return map;
        });
        this.own = new Lazy<>(() -> own.stream().map(LocaleId::of).toList());
        this.ofDependencies =
                new Lazy<>(() -> ofDependencies.stream().map(LocaleId::of).toList());
    }

    /** The locale's own chain, and a catalog of another region where none of that chain exists. */
    int[] chain(Locale locale) {
        if (byId.get().isEmpty()) {
            return new int[0];
        }
        Set<LocaleId> exact = CatalogChain.of(locale);
        Set<LocaleId> chain = new LinkedHashSet<>(exact);
        // Apart, since the application and its dependencies translate different messages.
        CatalogChain.standIn(exact, own.get()).ifPresent(chain::add);
        CatalogChain.standIn(exact, ofDependencies.get()).ifPresent(chain::add);
        return slotsOf(chain);
    }

    /** The source text serves its own language better than another region's catalog: en-GB is not for en-US. */
    int[] chainOfSourceReader(Locale locale, Locale source) {
        return byId.get().isEmpty() ? new int[0] : slotsOf(CatalogChain.ofSourceReader(locale, source));
    }

    private int[] slotsOf(Set<LocaleId> chain) {
        return chain.stream()
                .flatMap(id -> byId.get().getOrDefault(id, List.of()).stream())
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
