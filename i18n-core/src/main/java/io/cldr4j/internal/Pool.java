package io.cldr4j.internal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lends out objects that are not thread-safe and are costly to make. No thread waits: one that finds them all in use
 * makes another. A {@code ThreadLocal} would make one for each of a server's hundreds of threads, or for each request
 * on virtual ones, and would hold on to the application's class loader.
 */
public final class Pool<T> {

    private static final int PLACES = Math.max(8, 2 * Runtime.getRuntime().availableProcessors());

    /** Places lie a cache line apart, so that threads with a place each do not slow each other. */
    private static final int SPACING = 32;

    private final AtomicReferenceArray<@Nullable T> idle = new AtomicReferenceArray<>(PLACES * SPACING);
    private final Supplier<? extends T> maker;

    public Pool(Supplier<? extends T> maker) {
        this.maker = maker;
    }

    /** Runs the work on an object that no other thread has meanwhile. */
    public <R> R use(Function<? super T, ? extends R> work) {
        int home = (int) (Thread.currentThread().getId() % PLACES);
        T lent = take(home);
        try {
            return work.apply(lent);
        } finally {
            put(home, lent);
        }
    }

    private T take(int home) {
        for (int step = 0; step < PLACES; step++) {
            int place = place(home, step);
            T found = idle.get(place);
            if (found != null && idle.compareAndSet(place, found, null)) {
                return found;
            }
        }
        return maker.get();
    }

    private void put(int home, T lent) {
        int step = 0;
        while (step < PLACES && !idle.compareAndSet(place(home, step), null, lent)) {
            step++;
        }
    }

    private static int place(int home, int step) {
        return (home + step) % PLACES * SPACING + SPACING / 2;
    }
}
