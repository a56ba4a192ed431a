package io.cldr4j.internal;

import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A cache of values that can be computed again, which starts afresh when it is full. A hit takes no lock and writes
 * nothing.
 *
 * <p>Caffeine would do, but its presence on the class path changes which cache manager Spring Boot configures.
 */
public final class BoundedCache<K, V> {

    private final ConcurrentHashMap<K, V> values = new ConcurrentHashMap<>();
    private final int capacity;
    private final Function<? super K, ? extends V> loader;

    public BoundedCache(int capacity, Function<? super K, ? extends V> loader) {
        this.capacity = capacity;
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
        if (values.size() >= capacity) {
            values.clear();
        }
        V raced = values.putIfAbsent(key, value);
        return raced != null ? raced : value;
    }
}
