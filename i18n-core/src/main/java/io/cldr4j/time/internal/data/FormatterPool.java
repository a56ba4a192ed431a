package io.cldr4j.time.internal.data;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lends each call an ICU formatter of its own. They are either not thread-safe or lock, and their clones share state.
 * No call waits: where none is idle, it makes another.
 */
public final class FormatterPool<T> {

    private static final int IDLE = 8;

    private final AtomicReferenceArray<@Nullable T> idle = new AtomicReferenceArray<>(IDLE);
    private final Supplier<T> factory;

    public FormatterPool(Supplier<T> factory) {
        this.factory = factory;
    }

    public <R extends @Nullable Object> R apply(Function<T, R> work) {
        T formatter = borrow();
        try {
            return work.apply(formatter);
        } finally {
            giveBack(formatter);
        }
    }

    private T borrow() {
        for (int i = 0; i < IDLE; i++) {
            T formatter = idle.get(i);
            if (formatter != null && idle.compareAndSet(i, formatter, null)) {
                return formatter;
            }
        }
        return factory.get();
    }

    private void giveBack(T formatter) {
        for (int i = 0; i < IDLE; i++) {
            if (idle.compareAndSet(i, null, formatter)) {
                return;
            }
        }
    }
}
