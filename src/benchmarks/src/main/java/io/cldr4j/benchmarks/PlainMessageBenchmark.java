package io.cldr4j.benchmarks;

import io.cldr4j.Translator;
import java.util.Locale;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.springframework.context.MessageSource;

/** A message without arguments, one of 512 in a catalog of 3,000. */
@State(Scope.Thread)
public class PlainMessageBenchmark {

    private final GeneratedCatalogs catalogs = GeneratedCatalogs.write(3_000);
    private final Translator translator = Backends.cldr4j(catalogs).translator().withLocale(Locale.GERMAN);
    private final MessageSource spring = Backends.spring(catalogs);
    private final String[] texts = plain().mapToObj(GeneratedCatalogs::source).toArray(String[]::new);
    private final String[] keys = plain().mapToObj(GeneratedCatalogs::key).toArray(String[]::new);
    private int next;

    private static IntStream plain() {
        return IntStream.range(0, 3_000).filter(i -> !GeneratedCatalogs.hasArgument(i));
    }

    @Benchmark
    public String cldr4j() {
        return translator.t(texts[next++ & 511]);
    }

    @Benchmark
    public String resourceBundleMessageSource() {
        return spring.getMessage(keys[next++ & 511], null, Locale.GERMAN);
    }
}
