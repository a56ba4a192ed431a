package io.cldr4j.benchmarks;

import io.cldr4j.CldrFormatter;
import io.cldr4j.time.DateTimeOptions;
import java.time.ZonedDateTime;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;

/** Times with the full name of their zone, from one thread and from two. One locale is where threads would meet most. */
@State(Scope.Benchmark)
public class ZoneThreadsBenchmark {

    private static final DateTimeOptions FULL = DateTimeOptions.defaults().withFormat(FormatStyle.FULL);

    private final CldrFormatter formatter = Beans.start().getBean(CldrFormatter.class);
    private final ZonedDateTime[] values = ZoneNameBenchmark.values();

    /** Where a thread is among the values. */
    @State(Scope.Thread)
    public static class Turn {
        int next;

        @Setup
        public void arrive() {
            Visitors.arriveFrom(List.of(Locale.GERMANY));
        }
    }

    @Benchmark
    @Threads(2)
    public String cldr4j(Turn turn) {
        return oneThread(turn);
    }

    @Benchmark
    @Threads(1)
    public String oneThread(Turn turn) {
        return formatter.time(values[turn.next++ & (ZoneNameBenchmark.VALUES - 1)], FULL);
    }
}
