package io.cldr4j.translation.internal.index;

import io.cldr4j.message.internal.CompiledMessage;

/** What is worth keeping about an id that no catalog has. Threads may race to fill it in. */
public final class UnlistedId extends AskedId {

    private final IdKind kind;
    private final boolean plain;

    /** The {@linkplain CatalogIndex#newReader readers} that have reported it missing. */
    private long reportedBy;

    UnlistedId(String id, IdKind kind) {
        super(id);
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

    public boolean isReportedBy(long reader) {
        return (reportedBy & reader) != 0;
    }

    public void markReportedBy(long reader) {
        if (reader != 0) {
            reportedBy |= reader;
        }
    }
}
