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

    /** @param standIns whether a catalog of another region may serve, where none of the locale's own chain does */
    int[] chain(Locale locale, boolean standIns) {
        if (byId.get().isEmpty()) {
            return new int[0];
        }
        Set<LocaleId> exact = CatalogChain.of(locale);
        Set<LocaleId> chain = new LinkedHashSet<>(exact);
        if (standIns) {
            // Apart, since the application and its dependencies translate different messages.
            CatalogChain.standIn(exact, own.get()).ifPresent(chain::add);
            CatalogChain.standIn(exact, ofDependencies.get()).ifPresent(chain::add);
        }
        return chain.stream()
                .flatMap(id -> byId.get().getOrDefault(id, List.of()).stream())
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
