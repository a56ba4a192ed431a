package io.cldr4j.locale;

import com.ibm.icu.util.LocaleMatcher;
import com.ibm.icu.util.ULocale;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Decides which catalogs serve a reader, and in what order. */
public final class CatalogChain {

    private CatalogChain() {}

    /** The locale and its CLDR parents, a bare language being followed by its main region. */
    public static Set<LocaleId> of(Locale locale) {
        Set<LocaleId> chain = new LinkedHashSet<>();
        for (LocaleId id = LocaleId.of(locale); id != null; id = id.parent()) {
            chain.add(id);
            chain.add(id.inLikelyRegion());
            if (id.language().equals("no") && id.region().isEmpty()) {
                // CLDR's "no" is written in Bokmål, whose catalogs are usually named "nb".
                LocaleId bokmal = new LocaleId("nb", id.script(), "", "");
                chain.add(bokmal);
                chain.add(bokmal.inLikelyRegion());
            }
        }
        return chain;
    }

    /**
     * The chain of a reader of the source language. Where the source texts are in {@code en-GB}, they serve
     * {@code en-GB} and {@code en-AU} better than a catalog for the main region, {@code en-US}.
     */
    public static Set<LocaleId> ofSourceReader(Locale locale, Locale source) {
        Set<LocaleId> chain = of(locale);
        LocaleId reader = LocaleId.of(locale);
        LocaleId main = reader.languageAndScript().inLikelyRegion();
        if (!reader.inLikelyRegion().region().equals(main.region())
                && !LocaleId.of(source).inLikelyRegion().region().equals(main.region())) {
            chain.remove(main);
        }
        return chain;
    }

    /** The nearest catalog in the reader's language and script, for a reader whose own chain has none of them. */
    public static Optional<LocaleId> standIn(Set<LocaleId> chain, Collection<LocaleId> catalogs) {
        if (!Collections.disjoint(chain, catalogs)) {
            return Optional.empty();
        }
        LocaleId reader = chain.iterator().next();
        List<LocaleId> siblings = catalogs.stream()
                .filter(id -> id.languageAndScript().equals(reader.languageAndScript()))
                .toList();
        if (siblings.size() <= 1) {
            return siblings.stream().findFirst();
        }
        List<ULocale> supported = siblings.stream().map(LocaleId::toULocale).toList();
        int nearest = LocaleMatcher.builder()
                .setSupportedULocales(supported)
                .build()
                .getBestMatchResult(reader.toULocale())
                .getSupportedIndex();
        return Optional.of(siblings.get(Math.max(nearest, 0)));
    }
}
