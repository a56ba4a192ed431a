package io.cldr4j.tools.internal.convert;

import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.gettext.KeyInContext;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;

/** What an entry may have that not every format can hold. */
enum Feature {
    OBSOLETE("obsolete messages", true, CatalogEntry::obsolete),
    CONTEXT("messages with a context", true, entry -> entry.context() != null),
    UNTRANSLATED("untranslated messages", true, entry -> entry.translations().isEmpty()),
    FUZZY("fuzzy translations", true, CatalogEntry::fuzzy),
    EMPTY("an empty translation", false, entry -> entry.translations().size() == 1 && !entry.hasText()),
    COMMENTS("translators' comments", false, entry -> !entry.comments().isEmpty()),
    NOTES("notes for translators", false, entry -> !entry.notes().isEmpty()),
    SOURCE("the source text of a key", false, entry -> entry.source() != null),
    LOCATIONS("locations", false, entry -> !entry.locations().isEmpty()),
    MODULES(
            "the module of a location",
            false,
            entry -> entry.locations().stream().anyMatch(location -> location.module() != null)),
    PREVIOUS("previous texts", false, entry -> entry.previous() != null),
    FLAGS(
            "gettext flags",
            false,
            entry -> !Set.of(CatalogEntry.FUZZY, KeyInContext.FLAG).containsAll(entry.flags()));

    private final String label;
    private final boolean essential;

    @SuppressWarnings("ImmutableEnumChecker") // The predicates have no state.
    private final Predicate<CatalogEntry> test;

    Feature(String label, boolean essential, Predicate<CatalogEntry> test) {
        this.label = label;
        this.essential = essential;
        this.test = test;
    }

    static Set<Feature> heldBy(CatalogFormat format) {
        return switch (format) {
            case PO, MO -> EnumSet.complementOf(EnumSet.of(EMPTY, SOURCE, MODULES));
            case STORE -> EnumSet.complementOf(EnumSet.of(EMPTY, SOURCE, FLAGS));
            case XLIFF, XLIFF_2 -> EnumSet.of(CONTEXT, UNTRANSLATED, FUZZY, COMMENTS, NOTES, SOURCE, LOCATIONS);
            case ARB -> EnumSet.of(NOTES, SOURCE);
            case PROPERTIES -> EnumSet.of(EMPTY, COMMENTS, NOTES);
            case JSON, NESTED_JSON -> EnumSet.of(CONTEXT);
            case FORMATJS, EXTENSION -> EnumSet.of(NOTES);
            case YAML -> EnumSet.noneOf(Feature.class);
        };
    }

    String label() {
        return label;
    }

    /** Whether an entry would mean something else without it, and so must be left out as a whole. */
    boolean isEssential() {
        return essential;
    }

    boolean isIn(CatalogEntry entry) {
        return test.test(entry);
    }
}
