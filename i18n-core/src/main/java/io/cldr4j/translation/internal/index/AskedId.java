package io.cldr4j.translation.internal.index;

import io.cldr4j.message.internal.CompiledMessage;
import org.jspecify.annotations.Nullable;

/** An id that a call can ask for, whether or not a catalog has it. */
public abstract sealed class AskedId permits IndexEntry, UnlistedId {

    private final String id;

    /** Not a {@code Lazy}, which would add two objects to every message. */
    private volatile @Nullable CompiledMessage source;

    AskedId(String id) {
        this.id = id;
    }

    public final String id() {
        return id;
    }

    /** The id, compiled as source text. */
    public final CompiledMessage source() {
        CompiledMessage message = source;
        if (message == null) {
            message = CompiledMessage.compile(id);
            source = message;
        }
        return message;
    }
}
