package io.cldr4j.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when it is first needed. It takes no lock, so a race may compute it twice. */
public final class Lazy<T> {

    private final Supplier<? extends T> supplier;
    private volatile @Nullable T value;

    public Lazy(Supplier<? extends T> supplier) {
        this.supplier = supplier;
    }

    public T get() {
        T result = value;
        if (result == null) {
            result = supplier.get();
            value = result;
        }
        return result;
    }
}
