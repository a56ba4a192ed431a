package io.cldr4j.benchmarks;

import io.cldr4j.Translator;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A message with one text argument. We look the translation up at each call; the peers are handed it. */
@State(Scope.Thread)
public class ArgumentMessageBenchmark {

    private static final String TRANSLATION = "Die Bestellung ist für den Versand bereit de0, {0}";

    private final Translator translator =
            Backends.cldr4j(GeneratedCatalogs.write(3_000)).translator().withLocale(Locale.GERMAN);
    private final String source = GeneratedCatalogs.source(0);
    private final MessageFormat jdk = new MessageFormat(TRANSLATION, Locale.GERMAN);
    private final com.ibm.icu.text.MessageFormat icu = new com.ibm.icu.text.MessageFormat(TRANSLATION, Locale.GERMAN);
    private final String[] guests =
            IntStream.range(0, 256).mapToObj(i -> "Guest " + i).toArray(String[]::new);
    private int next;

    @Benchmark
    public String cldr4j() {
        return translator.t(source, "n", guests[next++ & 255]);
    }

    @Benchmark
    public String cldr4jMap() {
        return translator.t(source, Map.of("n", guests[next++ & 255]));
    }

    @Benchmark
    public String javaTextMessageFormat() {
        return jdk.format(new Object[] {guests[next++ & 255]});
    }

    @Benchmark
    public String icuMessageFormat() {
        return icu.format(new Object[] {guests[next++ & 255]});
    }
}
