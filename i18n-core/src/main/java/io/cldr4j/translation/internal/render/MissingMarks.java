package io.cldr4j.translation.internal.render;

import io.cldr4j.translation.internal.index.CatalogIndex;
import io.cldr4j.translation.internal.index.IndexEntry;
import io.cldr4j.translation.internal.index.Scope;
import io.cldr4j.translation.internal.index.UnlistedId;
import io.cldr4j.translation.internal.resolve.Resolution;
import org.jspecify.annotations.Nullable;

/**
 * The messages that one locale has reported missing, so that a fallback is as quick as a translation from then on. A
 * mark can be lost, to a race or for lack of room, which only means that {@link ProblemLog} is asked again.
 */
final class MissingMarks {

    private final CatalogIndex index;
    private final long reader;

    /** A bit for each entry of the index. */
    private long @Nullable [] entries;

    MissingMarks(CatalogIndex index) {
        this.index = index;
        this.reader = index.newReader();
    }

    boolean has(Resolution message) {
        IndexEntry entry = message.entry();
        if (entry == null) {
            UnlistedId id = markable(message);
            return id != null && id.isReportedBy(reader);
        }
        long[] bits = entries;
        return bits != null && (bits[entry.number() / Long.SIZE] & (1L << entry.number())) != 0;
    }

    void add(Resolution message) {
        IndexEntry entry = message.entry();
        UnlistedId id = markable(message);
        if (id != null) {
            id.markReportedBy(reader);
        } else if (entry != null) {
            long[] bits = entries;
            bits = bits != null ? bits : new long[index.size() / Long.SIZE + 1];
            bits[entry.number() / Long.SIZE] |= 1L << entry.number();
            entries = bits;
        }
    }

    /** All scopes share an unlisted id, and each reports it for itself, so only one can mark it. */
    @SuppressWarnings("ReferenceEquality")
    private static @Nullable UnlistedId markable(Resolution message) {
        return message.scope() == Scope.DEFAULT ? message.unlisted() : null;
    }
}
