package io.cldr4j.catalog.internal.xliff;

import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.FormatException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How one version of XLIFF spells a message. */
sealed interface UnitSyntax permits TransUnit, Unit {

    /** What XLIFF 2.0 allows as an id. */
    Pattern NAME_TOKEN = Pattern.compile("[\\w.:-]+");

    /** The name of the element that holds one message. */
    String unitName();

    /** The name of the element that holds the units. */
    String containerName();

    /** The entry, or a {@link FormatException} that spoils only this unit. */
    CatalogEntry read(Xml.Element unit);

    Xml.Element create(CatalogEntry entry);

    /** Gives a new unit the children of the one it replaces that the model has no place for. */
    void inherit(Xml.Element unit, List<Xml.Element> oldChildren);

    /**
     * Starts an entry. Its id is the unit's name, which makes it a key; else its source text; else, if that is empty,
     * the unit's own id.
     */
    static CatalogEntry.Builder identify(Xml.Element unit, @Nullable String name, String source) {
        String key = name == null && source.isEmpty() ? unit.firstAttribute("", "id") : name;
        if ("".equals(key)) {
            throw new FormatException(unit.line(), "a unit has neither a name, a source text nor an id");
        }
        return CatalogEntry.builder(key == null ? source : key)
                .keyed(key != null)
                // Tools that have only the key repeat it as the source.
                .source(key == null || source.isEmpty() || source.equals(key) ? null : source);
    }

    /** Whether a state of XLIFF 1.2 makes a target fuzzy. */
    static boolean awaitsReview(String state) {
        return state.equals("new") || state.startsWith("needs-");
    }

    /** Whether an entry's key is to be a unit's {@code id}, as where it came from, so that its source finds it too. */
    static boolean isKeyedById(CatalogEntry entry) {
        return entry.keyed()
                && entry.source() != null
                && entry.alias() != null
                && entry.context() == null
                && NAME_TOKEN.matcher(entry.id()).matches();
    }

    static @Nullable String nameOf(CatalogEntry entry) {
        return entry.keyed() && !isKeyedById(entry) ? entry.id() : null;
    }

    static String sourceOf(CatalogEntry entry) {
        return entry.source() == null ? entry.id() : entry.source();
    }
}
