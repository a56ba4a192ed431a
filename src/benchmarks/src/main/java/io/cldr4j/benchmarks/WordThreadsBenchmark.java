package io.cldr4j.benchmarks;

import io.cldr4j.CldrFormatter;
import io.cldr4j.number.NumberOptions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;

/** Numbers in words, in one locale, from one thread and from two. */
@State(Scope.Benchmark)
public class WordThreadsBenchmark {

    private static final NumberOptions WORDS = NumberOptions.named("spellout");

    private final CldrFormatter formatter =
            Beans.start("cldr.default-locale=de").getBean(CldrFormatter.class);

    /** Where a thread is in its count. */
    @State(Scope.Thread)
    public static class Count {
        int next;
    }

    @Benchmark
    @Threads(2)
    public String cldr4j(Count count) {
        return oneThread(count);
    }

    @Benchmark
    @Threads(1)
    public String oneThread(Count count) {
        return formatter.number(count.next++ & 0xFFFFF, WORDS);
    }
}
