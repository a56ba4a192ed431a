package io.cldr4j.benchmarks;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Prices in euros from cents to millions, as {@code BigDecimal}, in German. */
@State(Scope.Thread)
public class MoneyBenchmark {

    private static final int VALUES = 1_024;

    private final CldrFormatter formatter = Cldr.builder().build().formatter().withLocale(Locale.GERMANY);
    private final NumberFormat jdk = NumberFormat.getCurrencyInstance(Locale.GERMANY);
    private final com.ibm.icu.text.NumberFormat icu = com.ibm.icu.text.NumberFormat.getCurrencyInstance(Locale.GERMANY);
    private final LocalizedNumberFormatter fluent =
            NumberFormatter.forSkeleton("currency/EUR").locale(Locale.GERMANY);
    private final BigDecimal[] prices;
    private int index;

    public MoneyBenchmark() {
        Random random = new Random(1);
        prices = Stream.generate(() ->
                        BigDecimal.valueOf(random.nextLong((long) Math.pow(10, random.nextInt(2, 10))), 2))
                .limit(VALUES)
                .toArray(BigDecimal[]::new);
    }

    @Benchmark
    public String cldr4j() {
        return formatter.currency(next(), "EUR");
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

    private BigDecimal next() {
        return prices[index++ & (VALUES - 1)];
    }
}
