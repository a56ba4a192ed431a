package io.cldr4j.tools.internal.convert;

import com.ibm.icu.util.ULocale;
import io.cldr4j.catalog.internal.gettext.KeyInContext;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules that all targets share whose translations are kept. */
final class Imported {

    static final String REPLACED = "Replaced a different translation in the target";

    private Imported() {}

    /** Refuses one locale's texts for another's file. Agencies write de-DE for de, and zh-Hans for zh-CN. */
    static void requireLocale(Path target, @Nullable Locale own, @Nullable Locale incoming) {
        if (own != null && incoming != null && !areSame(own, incoming)) {
            String tag = own.toLanguageTag();
            throw new IllegalArgumentException(target + " is for " + tag + " and the input for "
                    + incoming.toLanguageTag() + ". Name another target, or say --locale " + tag
                    + " if the input is wrong.");
        }
    }

    static boolean areSame(Locale one, Locale other) {
        return ULocale.addLikelySubtags(ULocale.forLocale(one))
                .equals(ULocale.addLikelySubtags(ULocale.forLocale(other)));
    }

    /** The incoming translation wins unless it is a worse one, and the comments of both are kept. */
    static CatalogEntry.Builder combine(CatalogEntry old, CatalogEntry incoming, Report report) {
        boolean same = old.translations().equals(incoming.translations()) && old.fuzzy() == incoming.fuzzy();
        boolean worse = (old.translated() && !incoming.translated()) || (incoming.obsolete() && !old.obsolete());
        boolean keepOld = same || worse || !incoming.hasText();
        if (!keepOld && old.translated()) {
            report.add(REPLACED, incoming);
        } else if (worse && !same && incoming.hasText() && !incoming.obsolete()) {
            report.add("Fuzzy or incomplete, so the target's translation was kept", incoming);
        }
        Set<String> known = new HashSet<>(old.comments());
        return (keepOld ? withSourceOf(incoming, old).toBuilder() : describedAs(old, incoming))
                .comments(Stream.concat(
                                old.comments().stream(),
                                incoming.comments().stream().filter(line -> !known.contains(line)))
                        .toList());
    }

    /** The incoming entry with what its format may have dropped on the way. */
    private static CatalogEntry.Builder describedAs(CatalogEntry old, CatalogEntry incoming) {
        boolean lacksSource = incoming.source() == null && KeyInContext.appliesTo(old);
        return incoming.toBuilder()
                .keyed(incoming.keyed() || lacksSource)
                .source(lacksSource ? old.source() : incoming.source())
                .notes(orElse(incoming.notes(), old.notes()))
                .locations(orElse(incoming.locations(), old.locations()))
                .flags(Stream.concat(old.flags().stream(), incoming.flags().stream())
                        .distinct()
                        .toList())
                .fuzzy(incoming.fuzzy());
    }

    private static <T> List<T> orElse(List<T> preferred, List<T> other) {
        return preferred.isEmpty() ? other : preferred;
    }

    /** A bundle's base text may have changed since the target was written, and then a translation needs review. */
    private static CatalogEntry withSourceOf(CatalogEntry incoming, CatalogEntry old) {
        if (!KeyInContext.appliesTo(incoming)) {
            return old;
        }
        boolean reworded = old.source() != null && !old.source().equals(incoming.source());
        return KeyInContext.marked(old.toBuilder()
                .source(incoming.source())
                .notes(incoming.notes())
                .fuzzy(old.fuzzy() || (reworded && old.hasText() && !incoming.hasText()))
                .build());
    }
}
