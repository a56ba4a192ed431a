package io.cldr4j.tools.internal.placeholder;

import io.cldr4j.catalog.internal.gettext.ClassicMessages;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.model.MessageKey;
import io.cldr4j.catalog.internal.placeholder.PlaceholderSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One catalog with its messages in ICU syntax. {@code convert} writes it, and {@code check} asks what would change. */
public final class IcuConversion {

    /** What shows that an entry is in another syntax. */
    public enum Evidence {
        /** A format flag or a {@code msgid_plural}, which the application follows as it loads the file. */
        STATED,
        /** Placeholders or keys that only that syntax has. */
        UNMISTAKABLE,
        /** A plain {@code %s} or {@code %d}, which may be text. */
        PLAUSIBLE
    }

    /** An entry, as it was, that is written in another way now. */
    public record Change(CatalogEntry entry, PlaceholderSyntax syntax, Evidence evidence) {}

    private final Catalog catalog;
    private final ClassicMessages classic;
    private final BiConsumer<String, CatalogEntry> warnings;
    private final List<Change> changes = new ArrayList<>();

    /** In the catalog's order, with null for one that became part of another. */
    private final List<@Nullable CatalogEntry> entries;

    /** The index of each current entry. */
    private final Map<MessageKey, Integer> places = new HashMap<>();

    private IcuConversion(Catalog catalog, BiConsumer<String, CatalogEntry> warnings) {
        this.catalog = catalog;
        this.classic = new ClassicMessages(catalog);
        this.warnings = warnings;
        this.entries = new ArrayList<>(catalog.entries());
        for (int i = 0; i < entries.size(); i++) {
            CatalogEntry entry = catalog.entries().get(i);
            if (!entry.obsolete()) {
                places.put(entry.key(), i);
            }
        }
    }

    /**
     * Converts what the application does as it loads a gettext file: plurals, and entries with a format flag.
     *
     * @param warnings hears of each entry that lost something, or was left
     * @throws FormatException if a plural has no rule, or a message grows too long
     */
    public static IcuConversion ofStated(Catalog catalog, BiConsumer<String, CatalogEntry> warnings) {
        IcuConversion conversion = new IcuConversion(catalog, warnings);
        conversion.convert(entry -> {
            if (entry.source() == null && !isStated(entry) && ClassicMessages.isClassic(entry)) {
                warnings.accept(
                        "No format flag makes their % a placeholder, so it stayed text; --icu converts it", entry);
            }
            return isStated(entry) ? ClassicMessages.syntaxOf(entry) : null;
        });
        return conversion;
    }

    /**
     * Also converts what only the texts and keys show to be in another syntax.
     *
     * @param sourceLocale the language of the source texts, unless the catalog names it
     */
    public static IcuConversion ofAll(Catalog catalog, Locale sourceLocale, BiConsumer<String, CatalogEntry> warnings) {
        IcuConversion conversion = new IcuConversion(catalog, warnings);
        SyntaxGuess guess = new SyntaxGuess(catalog, sourceLocale, warnings);
        new SuffixedPlurals(catalog, guess.hasDoubleBraces(), warnings)
                .joined()
                .forEach(plural -> conversion.join(plural, PlaceholderSyntax.DOUBLE_BRACE));
        NestedPlurals.in(conversion.catalog(), guess.isPercentBraceThroughout())
                .forEach(plural -> conversion.join(plural, NestedPlurals.SYNTAX));
        conversion.convert(guess::of);
        return conversion;
    }

    public Catalog catalog() {
        return catalog.withEntries(entries.stream().filter(Objects::nonNull).toList());
    }

    public List<Change> changes() {
        return changes;
    }

    /** Whether the plurals choose as gettext does for every number, and not only up to 1,000. */
    public boolean isExact() {
        return classic.isExact();
    }

    private void join(SuffixedPlurals.Joined joined, PlaceholderSyntax syntax) {
        int first = entries.size();
        for (CatalogEntry member : joined.members()) {
            Integer place = places.remove(member.key());
            if (place != null) {
                first = Math.min(first, place);
                entries.set(place, null);
                changed(member, syntax);
            }
        }
        entries.set(first, joined.plural());
        places.put(joined.plural().key(), first);
    }

    private void convert(Function<CatalogEntry, @Nullable PlaceholderSyntax> syntaxes) {
        for (int i = 0; i < entries.size(); i++) {
            CatalogEntry entry = catalog.entries().get(i);
            PlaceholderSyntax syntax = entry.equals(entries.get(i)) ? syntaxes.apply(entry) : null;
            CatalogEntry icu = syntax == null ? entry : classic.toIcu(entry, syntax);
            if (syntax != null && !icu.equals(entry) && place(i, entry, icu)) {
                changed(entry, syntax);
            }
        }
    }

    /** Two messages can have one ICU text, as "%s" and "%d" do. False if that would cost a translation. */
    private boolean place(int index, CatalogEntry entry, CatalogEntry icu) {
        Integer place = entry.obsolete() || icu.key().equals(entry.key()) ? null : places.get(icu.key());
        CatalogEntry other = place == null ? null : entries.get(place);
        // Entries that had one id before, as units of an XLIFF file may, are the format's affair.
        if (place == null || other == null || catalog.entries().get(place).key().equals(entry.key())) {
            entries.set(index, icu);
            if (!entry.obsolete()) {
                places.remove(entry.key());
                places.put(icu.key(), index);
            }
            return true;
        } else if (icu.hasText() && other.hasText() && !icu.translations().equals(other.translations())) {
            warnings.accept(
                    "Another entry has their ICU source text and another translation, so they were left", entry);
            return false;
        }
        boolean better = (icu.hasText() && !other.hasText()) || (icu.translated() && !other.translated());
        List<String> comments = Stream.concat(other.comments().stream(), icu.comments().stream())
                .distinct()
                .toList();
        entries.set(place, (better ? icu : other).toBuilder().comments(comments).build());
        entries.set(index, null);
        places.remove(entry.key());
        return true;
    }

    private void changed(CatalogEntry entry, PlaceholderSyntax syntax) {
        if (entry.obsolete()) {
            return;
        }
        boolean plain = syntax == PlaceholderSyntax.COMMON_PRINTF && !SyntaxGuess.isUnmistakable(entry);
        boolean stated = isStated(entry) && syntax == ClassicMessages.syntaxOf(entry);
        changes.add(new Change(
                entry, syntax, stated ? Evidence.STATED : plain ? Evidence.PLAUSIBLE : Evidence.UNMISTAKABLE));
        List<String> texts = Stream.concat(
                        Stream.of(entry.id(), entry.source(), entry.pluralId()), entry.translations().stream())
                .filter(Objects::nonNull)
                .toList();
        if (!texts.stream().allMatch(text -> syntax.parseForm(text, List.of()).isExact())) {
            warnings.accept(
                    syntax.isPrintf()
                            ? "ICU has no padding, hex or exponent as in %05d or %x; these became plain arguments"
                            : "ICU has no such format, or no name such as user.name; these became plain arguments"
                                    + " such as {user_name}",
                    entry);
        }
        if (syntax == PlaceholderSyntax.DOUBLE_BRACE && texts.stream().anyMatch(text -> text.contains("$t("))) {
            warnings.accept("ICU cannot include another message, so $t(key) stayed text", entry);
        }
        if (syntax == PlaceholderSyntax.DOUBLE_BRACE && texts.stream().anyMatch(text -> text.contains("|"))) {
            warnings.accept("If their | parts Symfony's plural forms, write an ICU plural; it stayed text", entry);
        }
        if (ClassicMessages.hasUnclearCount(entry, syntax)) {
            warnings.accept("No placeholder is clearly the count, so these plurals need an argument count too", entry);
        }
    }

    private static boolean isStated(CatalogEntry entry) {
        return entry.pluralId() != null || ClassicMessages.flaggedSyntax(entry) != null;
    }
}
