package io.cldr4j.benchmarks;

import com.ibm.icu.text.MessageFormat;
import io.cldr4j.Translator;
import java.util.Locale;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A plural message, with counts from 0 to 4,999. */
@State(Scope.Thread)
public class PluralMessageBenchmark {

    private final Translator translator =
            Backends.cldr4j(GeneratedCatalogs.write(3_000)).translator().withLocale(Locale.GERMAN);
    private final String source = GeneratedCatalogs.source(1);
    private final MessageFormat icu = new MessageFormat(
            "Die Bestellung ist für den Versand bereit de1: {0, plural, one {# item} other {# items}}", Locale.GERMAN);
    private final Integer[] counts = new Random(1).ints(1_024, 0, 5_000).boxed().toArray(Integer[]::new);
    private int next;

    @Benchmark
    public String cldr4j() {
        return translator.t(source, "n", counts[next++ & 1_023]);
    }

    @Benchmark
    public String icuMessageFormat() {
        return icu.format(new Object[] {counts[next++ & 1_023]});
    }
}
