package io.cldr4j.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoundedCacheTest {

    @Test
    void computesAValueOnce() {
        BoundedCache<String, Object> cache = new BoundedCache<>(4, key -> new Object());
        assertThat(cache.get("a")).isSameAs(cache.get("a"));
    }

    @Test
    void neverHoldsMoreThanItsCapacity() {
        BoundedCache<Integer, Integer> cache = new BoundedCache<>(10, key -> key * 2);
        IntStream.range(0, 1005).forEach(key -> assertThat(cache.get(key)).isEqualTo(key * 2));
        assertThat(IntStream.range(0, 1005).filter(key -> cache.getIfPresent(key) != null))
                .hasSizeBetween(1, 10);
    }
}
