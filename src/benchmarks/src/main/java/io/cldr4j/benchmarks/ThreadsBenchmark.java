package io.cldr4j.benchmarks;

import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.infra.Blackhole;

/** A price and a date-time from one shared formatter, on two threads and on one. */
@State(Scope.Benchmark)
public class ThreadsBenchmark {

    private static final LocalDateTime START = LocalDateTime.of(2026, 1, 1, 0, 0);

    private final CldrFormatter formatter = Cldr.builder().build().formatter().withLocale(Locale.GERMAN);

    @Benchmark
    @Threads(2)
    public void cldr4j(Blackhole sink) {
        oneThread(sink);
    }

    @Benchmark
    @Threads(1)
    public void oneThread(Blackhole sink) {
        int value = ThreadLocalRandom.current().nextInt(10_000_000);
        sink.consume(formatter.currency(BigDecimal.valueOf(value, 2), "EUR"));
        sink.consume(formatter.dateTime(START.plusSeconds(value)));
    }
}
