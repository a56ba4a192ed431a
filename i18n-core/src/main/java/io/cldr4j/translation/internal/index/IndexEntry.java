package io.cldr4j.translation.internal.index;

import io.cldr4j.catalog.internal.gettext.MsgidCall;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A message that some catalog knows, with its translations. Once loading is over, only caches in it change. */
public final class IndexEntry extends AskedId {

    /** The slot of the base bundle. Each locale that has a catalog has a slot too. */
    public static final int BASE = 0;

    private static final Translation[] NONE = {};

    private final int number;
    private final boolean oneWord;
    private @Nullable Translation[] bySlot = NONE;
    private int lastLayer;

    /** Whether a file says that the id is a key. */
    boolean declared;

    /** Whether the application has the message under this id, and not only a dependency. */
    boolean own;

    /** Whether the application's template lists it. */
    boolean listed;

    /** Whether that template lists it, and not as a key. */
    boolean extracted;

    /** Whether it is a key whose message the application has under the key's second id. */
    boolean knownByAlias;

    /** What {@link CatalogIndex#kindOf} has found. Threads may race to set it. */
    @Nullable
    IdKind kind;

    /** Set if the id is the msgid of a classic gettext entry. */
    @Nullable
    MsgidCall msgidCall;

    IndexEntry(String id, int number) {
        super(id);
        this.number = number;
        this.oneWord = IdKind.isOneWord(id);
    }

    /** Counts the entries of an index from zero. */
    public int number() {
        return number;
    }

    public @Nullable Translation in(int slot) {
        return slot < bySlot.length ? bySlot[slot] : null;
    }

    /** Whether a file says that the id is a key, which alone does not make it one. */
    public boolean isDeclaredKey() {
        return declared;
    }

    public @Nullable MsgidCall msgidCall() {
        return msgidCall;
    }

    public boolean isKnownByAlias() {
        return knownByAlias;
    }

    public boolean isOneWord() {
        return oneWord;
    }

    public int lastLayer() {
        return lastLayer;
    }

    @Nullable
    Translation firstIn(int[] slots) {
        for (int slot : slots) {
            if (in(slot) != null) {
                return in(slot);
            }
        }
        return null;
    }

    /** Adds a translation behind those of earlier files. Within one file, the last one counts. */
    void add(int slot, int slots, Translation translation) {
        if (slot >= bySlot.length) {
            bySlot = Arrays.copyOf(bySlot, slots);
        }
        lastLayer = Math.max(lastLayer, translation.resource().layer());
        Translation last = null;
        for (Translation next = bySlot[slot];
                next != null && !next.file().equals(translation.file());
                next = next.next) {
            last = next;
        }
        if (last == null) {
            bySlot[slot] = translation;
        } else {
            last.next = translation;
        }
    }
}
