package io.cldr4j.benchmarks;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Whole numbers of one to nine digits, in German. */
@State(Scope.Thread)
public class IntegerBenchmark {

    private static final int VALUES = 1_024;

    private final CldrFormatter formatter = Cldr.builder().build().formatter().withLocale(Locale.GERMANY);
    private final NumberFormat jdk = NumberFormat.getIntegerInstance(Locale.GERMANY);
    private final com.ibm.icu.text.NumberFormat icu = com.ibm.icu.text.NumberFormat.getIntegerInstance(Locale.GERMANY);
    private final LocalizedNumberFormatter fluent = NumberFormatter.withLocale(Locale.GERMANY);
    private final long[] values = new long[VALUES];
    private int index;

    public IntegerBenchmark() {
        Random random = new Random(1);
        for (int i = 0; i < VALUES; i++) {
            values[i] = random.nextLong((long) Math.pow(10, random.nextInt(1, 10)));
        }
    }

    @Benchmark
    public String cldr4j() {
        return formatter.number(next());
    }

    @Benchmark
    public String jdkDecimalFormat() {
        return jdk.format(next());
    }

    @Benchmark
    public String icuDecimalFormat() {
        return icu.format(next());
    }

    @Benchmark
    public String icuNumberFormatter() {
        return fluent.format(next()).toString();
    }

    private long next() {
        return values[index++ & (VALUES - 1)];
    }
}
