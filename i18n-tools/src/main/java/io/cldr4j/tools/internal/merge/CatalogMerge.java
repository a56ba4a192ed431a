package io.cldr4j.tools.internal.merge;

import io.cldr4j.catalog.internal.gettext.ClassicMessages;
import io.cldr4j.catalog.internal.gettext.MsgfmtRules;
import io.cldr4j.catalog.internal.gettext.PluralForms;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.model.Location;
import io.cldr4j.catalog.internal.model.MessageKey;
import io.cldr4j.catalog.internal.placeholder.PlaceholderSyntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Merges one catalog with its template, whatever files they are in. */
final class CatalogMerge {

    static final Comparator<CatalogEntry> ORDER = Comparator.comparing(CatalogEntry::key);

    /** The template's messages in their order, then the obsolete ones. */
    record Outcome(Catalog catalog, Changes changes) {}

    private static final Pattern ICU_PLURAL = Pattern.compile("\\{\\s*+\\w++\\s*+,\\s*+plural\\s*+,");

    private final Catalog catalog;
    private final ClassicMessages classic;
    private final List<CatalogEntry> old;
    private final Map<MessageKey, CatalogEntry> unclaimed = new HashMap<>();
    private final Map<MessageKey, CatalogEntry> classicAsIcu = new HashMap<>();
    private @Nullable SimilarMessages similar;
    private int added;
    private int reworded;
    private int revived;

    private CatalogMerge(Catalog catalog) {
        this.catalog = catalog;
        // Sorted, so that the result does not depend on the order of the file.
        old = MsgfmtRules.withoutDuplicates(catalog.entries()).stream()
                .sorted(ORDER)
                .toList();
        classic = new ClassicMessages(catalog);
        for (CatalogEntry entry : old) {
            unclaimed.put(entry.key(), entry);
            if (entry.hasText() && ClassicMessages.isClassic(entry)) {
                spellings(entry).forEach(icu -> classicAsIcu.put(icu.key(), icu));
            }
        }
    }

    /** The current messages of some templates, each once. */
    static List<CatalogEntry> messagesOf(List<Catalog> templates) {
        List<CatalogEntry> all = templates.stream()
                .flatMap(template -> template.current().stream())
                .toList();
        return MsgfmtRules.withoutDuplicates(all);
    }

    /** Merges with messages as {@link #messagesOf} gives them. */
    static Outcome merge(List<CatalogEntry> template, Catalog catalog) {
        CatalogMerge merge = new CatalogMerge(catalog);
        List<CatalogEntry> entries = new ArrayList<>();
        template.forEach(message -> entries.add(merge.entryFor(message)));
        int retired = 0;
        // One that was carried over to a rewording stays too, since that may be undone or its review may drop it.
        for (CatalogEntry entry : merge.old) {
            if (!merge.unclaimed.containsKey(entry.key())) {
                continue;
            }
            if (entry.obsolete()) {
                entries.add(entry);
            } else if (entry.hasText() || !entry.comments().isEmpty()) {
                entries.add(
                        entry.toBuilder().obsolete(true).locations(List.of()).build());
                retired++;
            }
        }
        return new Outcome(
                catalog.withEntries(entries), new Changes(merge.added, merge.reworded, merge.revived, retired));
    }

    private CatalogEntry entryFor(CatalogEntry message) {
        CatalogEntry same = unclaimed.remove(message.key());
        if (same != null) {
            revived += same.obsolete() ? 1 : 0;
            if (isAskedForByMsgid(same, message)) {
                return carry(same, message.toBuilder().pluralId(same.pluralId()).build(), false);
            }
            boolean changed = same.hasText() && !Objects.equals(same.pluralId(), message.pluralId());
            return carry(same, message, changed);
        }
        // Code that moves from "%d days" to the same text in ICU syntax has not reworded it.
        CatalogEntry converted = message.pluralId() == null ? classicAsIcu.get(message.key()) : null;
        if (converted != null) {
            revived++;
            return carry(converted, message, false);
        }
        if (similar == null) {
            similar = new SimilarMessages(
                    old.stream().filter(CatalogEntry::hasText).toList());
        }
        Optional<CatalogEntry> closest = similar.closestTo(message);
        if (closest.isPresent()) {
            return carry(inSyntaxOf(message, closest.get()), message, true);
        }
        added++;
        return carry(CatalogEntry.builder(message.id()).build(), message, false);
    }

    /** A rewording in ICU syntax has no format flag, so a translation with {@code %s} would print that once approved. */
    private CatalogEntry inSyntaxOf(CatalogEntry message, CatalogEntry entry) {
        PlaceholderSyntax syntax = ClassicMessages.syntaxOf(entry);
        if (syntax == null || ClassicMessages.isClassic(message) || ClassicMessages.hasFormatFlag(message)) {
            return entry;
        }
        boolean icu = entry.pluralId() != null
                ? ICU_PLURAL.matcher(message.id()).find()
                : message.id().indexOf('{') >= 0 && !syntax.isIn(message.id());
        List<CatalogEntry> converted = icu ? spellings(entry) : List.of();
        return converted.isEmpty()
                ? entry
                : converted.get(0).toBuilder()
                        .fuzzy(true)
                        .previous(previousOf(entry))
                        .build();
    }

    /** The message that an entry's translation was written for. */
    private static CatalogEntry.Previous previousOf(CatalogEntry entry) {
        CatalogEntry.Previous earlier = entry.fuzzy() ? entry.previous() : null;
        return earlier != null ? earlier : new CatalogEntry.Previous(entry.context(), entry.id(), entry.pluralId());
    }

    /** Code that calls {@code t("%d day", "count", n)} puts only the msgid of that plural into the template. */
    private static boolean isAskedForByMsgid(CatalogEntry entry, CatalogEntry message) {
        String pluralId = entry.pluralId();
        PlaceholderSyntax syntax = ClassicMessages.syntaxOf(entry);
        return pluralId != null
                && message.pluralId() == null
                && !ClassicMessages.hasFormatFlag(message)
                && syntax != null
                && syntax.isIn(pluralId);
    }

    /** What describes the message comes from the template, and what a translator wrote from the old entry. */
    private CatalogEntry carry(CatalogEntry from, CatalogEntry message, boolean changed) {
        reworded += changed ? 1 : 0;
        CatalogEntry.Previous previous = changed ? previousOf(from) : from.fuzzy() ? from.previous() : null;
        List<String> comments = new ArrayList<>(from.comments());
        List<String> translations = from.translations();
        if (message.pluralId() != null && from.pluralId() == null) {
            translations = Collections.nCopies(formCount(), from.translation());
        } else if (message.pluralId() == null && from.pluralId() != null) {
            translations = from.hasText() ? List.of(from.translation()) : List.of();
            if (from.hasText()) {
                ("Plural forms: " + String.join(" | ", from.translations()))
                        .lines()
                        .forEach(comments::add);
            }
        }
        // No extracted template says that an id is a key, or what its source text is.
        boolean staysKey = from.keyed() && from.key().equals(message.key());
        return message.toBuilder()
                .keyed(staysKey || message.keyed())
                .source(staysKey && message.source() == null ? from.source() : message.source())
                .locations(locations(from, message))
                .translations(translations)
                .comments(comments)
                .flags(flags(from, message))
                .fuzzy(changed || from.fuzzy())
                .previous(previous)
                .line(from.line())
                .build();
    }

    /** A format flag says how the translation is read, so it stays unless the text or the template's flag differs. */
    private static List<String> flags(CatalogEntry from, CatalogEntry message) {
        boolean keepsFormat =
                from.key().equals(message.key()) && message.flags().stream().noneMatch(CatalogMerge::isFormat);
        Stream<String> own = from.flags().stream()
                .filter(flag ->
                        keepsFormat || !isFormat(flag) || message.flags().contains(flag));
        return Stream.concat(own, message.flags().stream()).distinct().toList();
    }

    private static boolean isFormat(String flag) {
        return flag.endsWith("-format");
    }

    /** An entry that names the same files keeps the lines and the order that another tool gave them. */
    private static List<Location> locations(CatalogEntry from, CatalogEntry message) {
        List<Location> files = withoutLines(message.locations());
        boolean same = from.key().equals(message.key())
                && Set.copyOf(files).equals(Set.copyOf(withoutLines(from.locations())));
        return same ? from.locations() : files;
    }

    private int formCount() {
        try {
            return PluralForms.of(catalog.header()).count();
        } catch (FormatException e) {
            // The broken header is for check to report; gettext too falls back on two forms.
            return 2;
        }
    }

    /** Line numbers would change every catalog whenever code moves. */
    private static List<Location> withoutLines(List<Location> locations) {
        Map<String, Location> files = new LinkedHashMap<>();
        for (Location location : locations) {
            files.put(location.file(), new Location(location.file(), 0, null));
        }
        return List.copyOf(files.values());
    }

    private List<CatalogEntry> spellings(CatalogEntry entry) {
        try {
            return classic.spellings(entry);
        } catch (FormatException e) {
            return List.of();
        }
    }
}
