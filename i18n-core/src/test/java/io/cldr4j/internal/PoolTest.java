package io.cldr4j.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PoolTest {

    private final AtomicInteger made = new AtomicInteger();
    private final Pool<Integer> pool = new Pool<>(made::incrementAndGet);

    @Test
    void lendsOneObjectToThreadsThatComeInTurn() {
        for (int i = 0; i < 20; i++) {
            Integer lent = CompletableFuture.supplyAsync(
                            () -> pool.use(Function.identity()), work -> new Thread(work).start())
                    .join();
            assertThat(lent).isEqualTo(1);
        }
    }

    @Test
    void makesAnotherWhileTheFirstIsInUseAndKeepsBoth() {
        for (int i = 0; i < 3; i++) {
            List<Integer> lent = pool.use(outer -> pool.use(inner -> List.of(outer, inner)));
            assertThat(lent).containsExactlyInAnyOrder(1, 2);
        }
    }

    @Test
    void takesAnObjectBackAfterAFailure() {
        assertThatIllegalStateException()
                .isThrownBy(() -> pool.use(lent -> {
                    throw new IllegalStateException();
                }));
        assertThat(pool.<Integer>use(Function.identity())).isEqualTo(1);
    }

    @Test
    void neverLendsOneObjectTwiceAtOnce() {
        Pool<AtomicInteger> counters = new Pool<>(AtomicInteger::new);
        IntStream users = IntStream.range(0, 200_000)
                .parallel()
                .map(i -> counters.use(counter -> {
                    int atOnce = counter.incrementAndGet();
                    Thread.onSpinWait();
                    counter.decrementAndGet();
                    return atOnce;
                }));
        assertThat(users.distinct()).containsExactly(1);
    }
}
