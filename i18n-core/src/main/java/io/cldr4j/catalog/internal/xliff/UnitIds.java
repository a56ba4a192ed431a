package io.cldr4j.catalog.internal.xliff;

import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.MessageKey;
import io.cldr4j.catalog.internal.model.ReadContext;
import io.cldr4j.internal.Quote;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Makes a unit's {@code id} its key, if someone chose it, or if nothing else tells two units apart. The source text
 * stays a second way to ask for it.
 */
final class UnitIds {

    /** Counters, hashes in hex, UUIDs, and Symfony's seven characters of Base64. */
    private static final Pattern GENERATED = Pattern.compile("\\P{L}*+"
            + "|[{_]?[\\p{XDigit}-]{16,}+}?|(?=.*\\d)\\p{XDigit}{8,}+"
            + "|(?i:tu|u|t|s|m|id|msg|seg|str|(?:trans-?)?unit|segment|string|message)[-_.]?\\d[-_.:\\d]*+"
            + "|(?=.*\\d\\p{Alpha})(?=.*\\p{Upper})[\\w.]{7}");

    /** A unit that was read; its entry changes as it gets its key. */
    static final class Identified {

        final String id;
        CatalogEntry entry;

        /** @param id empty if the unit has none, or has a name, which is its key already */
        Identified(String id, CatalogEntry entry) {
            this.id = id;
            this.entry = entry;
        }

        private MessageKey key() {
            return new MessageKey(entry.context(), id);
        }
    }

    private UnitIds() {}

    /** For the units of one catalog. */
    static void assign(List<Identified> units, ReadContext reading) {
        Map<MessageKey, Identified> served = new HashMap<>();
        for (Identified unit : units) {
            served.merge(
                    unit.entry.key(),
                    unit,
                    (one, later) -> later.entry.translated() || !one.entry.translated() ? later : one);
        }
        Map<MessageKey, String> sources = new HashMap<>();
        Set<MessageKey> ownIds = new HashSet<>();
        for (Identified unit : units) {
            if (unit.id.isEmpty() || unit.id.equals(unit.entry.id())) {
                ownIds.add(unit.entry.key());
            }
        }
        for (Identified unit : units) {
            CatalogEntry entry = unit.entry;
            Identified winner = served.getOrDefault(entry.key(), unit);
            boolean hidden = entry.hasText()
                    && !winner.id.equals(unit.id)
                    && !winner.entry.translations().equals(entry.translations());
            boolean chosen = !GENERATED.matcher(unit.id).matches();
            // An id is unique only within its <file>, and must not take the place of another unit's source text.
            if ((chosen || (hidden && !unit.id.isEmpty()))
                    && !served.containsKey(unit.key())
                    && sources.computeIfAbsent(unit.key(), key -> entry.id()).equals(entry.id())) {
                unit.entry = entry.toBuilder()
                        .id(unit.id)
                        .keyed(true)
                        .source(entry.id())
                        .alias(chosen && !ownIds.contains(entry.key()) ? entry.id() : null)
                        .build();
                if (!chosen && entry.translated()) {
                    reading.doubt(
                            entry.line(),
                            entry.key() + " has another translation at line " + winner.entry.line()
                                    + ", so this one is found only by its id " + Quote.of(unit.id),
                            "Give both units an id that says what they are for, or keep one");
                }
            }
        }
    }
}
