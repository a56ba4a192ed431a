package io.cldr4j.translation.internal.source;

import io.cldr4j.translation.internal.source.CatalogResource.Origin;
import io.cldr4j.translation.internal.source.CatalogResource.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Which of two resources wins where both have a message, and whether anyone has chosen that. */
public final class Precedence {

    private Precedence() {}

    /** The winners first: by origin, then by the order of the folders, and within a folder by format. */
    public static List<CatalogResource> sorted(List<CatalogResource> resources) {
        Map<String, Integer> folders = new HashMap<>();
        IdentityHashMap<CatalogResource, Integer> positions = new IdentityHashMap<>();
        for (CatalogResource resource : resources) {
            Place place = resource.place();
            Integer first = place == null || resource.layer() > 0
                    ? null
                    : folders.putIfAbsent(place.folder(), positions.size());
            positions.put(resource, first == null ? positions.size() : first);
        }
        List<CatalogResource> sorted = new ArrayList<>(resources);
        sorted.sort(Comparator.comparing(CatalogResource::origin)
                .thenComparingInt(resource -> positions.getOrDefault(resource, 0))
                .thenComparingInt(Precedence::tier));
        return sorted;
    }

    /** What translators edit comes before what is exported from it. */
    private static int tier(CatalogResource resource) {
        if (resource.isOptional()) {
            return 3;
        }
        return switch (resource.name().format()) {
            case PO, STORE -> 0;
            case XLIFF, XLIFF_2 -> 1;
            default -> 2;
        };
    }

    /**
     * Whether no setting orders the two. It is a choice that one folder overrides another, one basename another, and the
     * application its dependencies.
     */
    public static boolean haveOneRank(CatalogResource one, CatalogResource other) {
        Place here = one.place();
        Place there = other.place();
        if (here == null || there == null || one.origin() != other.origin() || one.origin() == Origin.DEPENDENCY) {
            return false;
        }
        return one.layer() == other.layer()
                ? here.folder().equals(there.folder())
                : one.layer() == 0 || other.layer() == 0;
    }
}
