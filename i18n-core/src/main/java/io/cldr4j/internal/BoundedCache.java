package io.cldr4j.internal;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A cache of values that can be computed again. A hit takes no lock and writes nothing. A key must not change.
 *
 * <p>When the cache is full, a new entry takes the place of one that is picked at random, so misses grow with the
 * share of the keys that do not fit. Dropping the oldest or the least recently used would miss every time on a page that
 * goes through one key too many.
 *
 * <p>Caffeine would do, but its presence on the class path changes which cache manager Spring Boot configures.
 */
public final class BoundedCache<K, V> {

    private final ConcurrentHashMap<K, V> values;

    /** The keys of {@link #values}. Whoever takes a key's place here removes its value. */
    private final AtomicReferenceArray<@Nullable K> places;

    private final AtomicInteger taken = new AtomicInteger();
    private final Function<? super K, ? extends V> loader;

    public BoundedCache(int capacity, Function<? super K, ? extends V> loader) {
        // In a sparse table a key seldom shares its bucket, which spares the processor a wrong guess.
        this.values = new ConcurrentHashMap<>(capacity / 4);
        this.places = new AtomicReferenceArray<>(capacity);
        this.loader = loader;
    }

    /** The key's value. The loader runs outside any lock, so it may use this cache, and may run twice in a race. */
    public V get(K key) {
        V value = values.get(key);
        return value != null ? value : load(key);
    }

    public @Nullable V getIfPresent(K key) {
        return values.get(key);
    }

    private V load(K key) {
        V value = loader.apply(key);
        V raced = values.putIfAbsent(key, value);
        if (raced != null) {
            return raced;
        }
        K displaced = places.getAndSet(nextPlace(), key);
        if (displaced != null) {
            values.remove(displaced);
        }
        return value;
    }

    private int nextPlace() {
        int capacity = places.length();
        int free = taken.get() < capacity ? taken.getAndIncrement() : capacity;
        return free < capacity ? free : ThreadLocalRandom.current().nextInt(capacity);
    }
}
