package io.cldr4j.translation.internal.index;

import io.cldr4j.message.internal.CompiledMessage;
import org.jspecify.annotations.Nullable;

/** What is worth keeping about an id that no catalog has. Threads may race to fill it in. */
public final class UnlistedId {

    private final String id;
    private final IdKind kind;
    private final boolean plain;
    private volatile @Nullable CompiledMessage source;

    /** The {@linkplain CatalogIndex#newReader readers} that have reported it missing. */
    private long reportedBy;

    UnlistedId(String id, IdKind kind) {
        this.id = id;
        this.kind = kind;
        this.plain = CompiledMessage.isPlain(id);
    }

    public IdKind kind() {
        return kind;
    }

    /** Whether the id prints as it is written. */
    public boolean isPlain() {
        return plain;
    }

    /** The id, compiled as source text. */
    public CompiledMessage source() {
        CompiledMessage message = source;
        if (message == null) {
            message = CompiledMessage.compile(id);
            source = message;
        }
        return message;
    }

    public boolean isReportedBy(long reader) {
        return (reportedBy & reader) != 0;
    }

    public void markReportedBy(long reader) {
        if (reader != 0) {
            reportedBy |= reader;
        }
    }
}
