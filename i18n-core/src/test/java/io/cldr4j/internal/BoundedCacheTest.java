package io.cldr4j.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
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
                .hasSize(10);
    }

    @Test
    void keepsEveryKeyWhileThereIsRoom() {
        assertThat(missesInRounds(1_000, 1_000)).isZero();
    }

    /** One key in a hundred does not fit, and about two in a hundred miss. */
    @Test
    void missesSeldomWhenAFewKeysDoNotFit() {
        assertThat(missesInRounds(1_000, 1_010)).isBetween(0.005, 0.05);
    }

    @Test
    void makesRoomForNewKeysWhenTheOldOnesAreNoLongerUsed() {
        BoundedCache<Integer, Integer> cache = new BoundedCache<>(100, key -> key);
        IntStream.range(100, 1_000).forEach(cache::get);

        IntStream.range(0, 50 * 200).forEach(call -> cache.get(call % 50));

        assertThat(IntStream.range(0, 50).filter(key -> cache.getIfPresent(key) != null))
                .hasSize(50);
    }

    @Test
    void staysFullAndBoundedWhenThreadsRaceForTheSameKeys() throws InterruptedException {
        BoundedCache<Integer, Integer> cache = new BoundedCache<>(16, key -> key);
        Thread[] threads = new Thread[4];
        for (int i = 0; i < threads.length; i++) {
            threads[i] = new Thread(() -> IntStream.range(0, 200_000).forEach(call -> cache.get(call % 40)));
            threads[i].start();
        }
        for (Thread thread : threads) {
            thread.join();
        }

        assertThat(IntStream.range(0, 40).filter(key -> cache.getIfPresent(key) != null))
                .hasSize(16);
    }

    /** The share of calls that miss when the keys are asked for in order, again and again, after the first round. */
    private static double missesInRounds(int capacity, int keys) {
        AtomicInteger loads = new AtomicInteger();
        BoundedCache<Integer, Integer> cache = new BoundedCache<>(capacity, key -> loads.incrementAndGet());
        int rounds = 100;
        IntStream.range(0, keys * (rounds + 1)).forEach(call -> cache.get(call % keys));
        return (loads.get() - keys) / (double) (keys * rounds);
    }
}
