package io.cldr4j.benchmarks;

import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A date and time in the medium format, with a month's name and a day period. */
@State(Scope.Thread)
public class DateTimeBenchmark {

    private static final int VALUES = 1024;

    private final CldrFormatter formatter = Cldr.builder().build().formatter().withLocale(Locale.US);
    private final DateTimeFormatter jdk =
            DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM).withLocale(Locale.US);
    private final LocalDateTime[] values = new Random(1)
            .longs(VALUES, 1_500_000_000, 1_900_000_000)
            .mapToObj(second -> LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC))
            .toArray(LocalDateTime[]::new);
    private int next;

    @Benchmark
    public String cldr4j() {
        return formatter.dateTime(values[next++ & (VALUES - 1)]);
    }

    @Benchmark
    public String dateTimeFormatter() {
        return jdk.format(values[next++ & (VALUES - 1)]);
    }
}
