package io.cldr4j.translation.internal.resolve;

import io.cldr4j.translation.internal.index.CatalogIndex;
import io.cldr4j.translation.internal.index.CatalogLocales;
import io.cldr4j.translation.internal.index.IdKind;
import io.cldr4j.translation.internal.index.IndexEntry;
import io.cldr4j.translation.internal.index.Scope;
import io.cldr4j.translation.internal.index.Translation;
import io.cldr4j.translation.internal.index.UnlistedId;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The catalogs as one locale sees them. Only this class knows the order in which texts are tried. */
public final class FallbackChain {

    private final CatalogIndex index;
    private final boolean inSourceLanguage;

    /** The slots in the locale's own language, which for the source language include the base bundle. */
    private final int[] own;

    private final int[] ownAndBase;

    /** A key goes on to the default locale, then to the source language. */
    private final int[] forKey;

    /** One word of source text goes on to the source language, whose catalog may have taken it for a key. */
    private final int[] forWord;

    private final int[] rewordings;
    private final int[] originalsOfKey;

    public FallbackChain(CatalogIndex index, Locale locale) {
        CatalogLocales locales = index.locales();
        this.index = index;
        this.inSourceLanguage = locales.isInSourceLanguage(locale);
        int[] catalogs = inSourceLanguage ? locales.chainInSourceLanguage(locale) : locales.chain(locale);
        this.ownAndBase = joined(catalogs, new int[] {IndexEntry.BASE}).toArray();
        this.own = inSourceLanguage ? ownAndBase : catalogs;
        this.forKey = joined(ownAndBase, locales.defaultChain(), locales.sourceChain())
                .toArray();
        this.forWord = joined(ownAndBase, locales.sourceChain()).toArray();
        this.rewordings =
                joined(new int[] {IndexEntry.BASE}, locales.sourceChain()).toArray();
        this.originalsOfKey = joined(rewordings, locales.defaultChain()).toArray();
    }

    public Resolution resolve(Scope scope, String id) {
        IndexEntry entry = index.find(scope, id);
        UnlistedId unlisted = entry == null ? index.unlisted(id) : null;
        IdKind kind = unlisted != null ? unlisted.kind() : index.kindOf(Objects.requireNonNull(entry));
        return resolve(scope, id, entry, unlisted, kind);
    }

    Resolution resolve(Scope scope, String id, @Nullable IndexEntry entry, @Nullable UnlistedId unlisted, IdKind kind) {
        Translation ownText = entry == null ? null : textIn(entry, own, 0);
        Translation first =
                entry == null || (ownText != null && entry.lastLayer() <= 1) ? ownText : text(entry, kind, 0);
        boolean missing = ownText == null && (kind == IdKind.KEY || !inSourceLanguage);
        return new Resolution(this, scope, id, entry, unlisted, kind, first, missing);
    }

    /**
     * What {@link #resolve} and printing come to for most messages: a translation with no syntax in it. Null for all
     * others.
     */
    public @Nullable String plainText(Scope scope, String id) {
        IndexEntry entry = index.find(scope, id);
        Translation text =
                entry == null || entry.lastLayer() > 1 || entry.msgidCall() != null ? null : textIn(entry, own, 0);
        return text != null && text.isPlain() ? text.text() : null;
    }

    CatalogIndex index() {
        return index;
    }

    boolean isInSourceLanguage() {
        return inSourceLanguage;
    }

    /** The text to try after {@code skipped} others; null if there is none. It allocates nothing. */
    @Nullable
    Translation text(IndexEntry entry, IdKind kind, int skipped) {
        int[] slots = kind == IdKind.KEY ? forKey : entry.isOneWord() ? forWord : ownAndBase;
        return entry.lastLayer() > 1 ? textByLayer(entry, slots, skipped) : textIn(entry, slots, skipped);
    }

    @Nullable
    Translation original(IndexEntry entry, IdKind kind) {
        int[] slots = kind == IdKind.KEY ? originalsOfKey : rewordings;
        Translation text = textIn(entry, slots, 0);
        for (int skipped = 1; text != null && !text.parses(); skipped++) {
            text = textIn(entry, slots, skipped);
        }
        return text;
    }

    boolean isOriginal(IndexEntry entry, Translation text) {
        return isIn(entry, originalsOfKey, text);
    }

    boolean isOwnText(IndexEntry entry, Translation text) {
        return isIn(entry, own, text);
    }

    boolean hasOwnEntry(IndexEntry entry) {
        return Arrays.stream(own).anyMatch(slot -> entry.in(slot) != null);
    }

    boolean hasEmptyTranslation(IndexEntry entry) {
        return Arrays.stream(own).mapToObj(entry::in).anyMatch(text -> text != null && text.isEmpty());
    }

    /** Each layer is searched down to its base bundle before the next, and the other slots come after them all. */
    private @Nullable Translation textByLayer(IndexEntry entry, int[] slots, int skipped) {
        int left = skipped;
        int first = firstLayer(entry);
        for (int layer = first; layer <= entry.lastLayer(); layer++) {
            for (int slot : ownAndBase) {
                for (Translation text = entry.in(slot); text != null; text = text.next()) {
                    if (Math.max(first, text.resource().layer()) == layer && isWritten(text, slot) && left-- == 0) {
                        return text;
                    }
                }
            }
        }
        return textIn(entry, slots, skipped);
    }

    /** The earliest layer that has a text. Resources in no layer are searched with it. */
    private int firstLayer(IndexEntry entry) {
        int first = entry.lastLayer();
        for (int slot : ownAndBase) {
            for (Translation text = entry.in(slot); text != null; text = text.next()) {
                if (text.resource().layer() > 0 && isWritten(text, slot)) {
                    first = Math.min(first, text.resource().layer());
                }
            }
        }
        return first;
    }

    private static @Nullable Translation textIn(IndexEntry entry, int[] slots, int skipped) {
        int left = skipped;
        for (int slot : slots) {
            for (Translation text = entry.in(slot); text != null; text = text.next()) {
                if (isWritten(text, slot) && left-- == 0) {
                    return text;
                }
            }
        }
        return null;
    }

    private static boolean isIn(IndexEntry entry, int[] slots, Translation text) {
        return Arrays.stream(slots)
                .mapToObj(entry::in)
                .flatMap(first -> Stream.iterate(first, Objects::nonNull, Translation::next))
                .anyMatch(text::equals);
    }

    /** An empty translation is one that nobody has written yet; an empty text in the base bundle is meant. */
    private static boolean isWritten(Translation text, int slot) {
        return slot == IndexEntry.BASE || !text.isEmpty();
    }

    private static IntStream joined(int[]... chains) {
        return Arrays.stream(chains).flatMapToInt(Arrays::stream).distinct();
    }
}
