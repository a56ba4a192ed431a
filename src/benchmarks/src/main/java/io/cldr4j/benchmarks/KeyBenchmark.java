package io.cldr4j.benchmarks;

import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;

/** The {@code MessageSource} bean, for 500 keys without arguments in 10 locales. */
@State(Scope.Thread)
public class KeyBenchmark {

    private final GeneratedCatalogs catalogs = GeneratedCatalogs.write(3_000);
    private final MessageSource ours = Beans.start(catalogs).getBean("messageSource", MessageSource.class);
    private final MessageSource spring = Backends.spring(catalogs);
    private final Visitors visitors = Visitors.arriveFrom(GeneratedCatalogs.locales());
    private final String[] keys = Visitors.atRandom(
                    IntStream.range(0, 3_000)
                            .filter(i -> !GeneratedCatalogs.hasArgument(i))
                            .limit(500)
                            .mapToObj(GeneratedCatalogs::key)
                            .toList(),
                    2)
            .toArray(String[]::new);

    @Benchmark
    public String cldr4j() {
        return ours.getMessage(keys[visitors.next()], null, LocaleContextHolder.getLocale());
    }

    @Benchmark
    public String resourceBundleMessageSource() {
        return spring.getMessage(keys[visitors.next()], null, LocaleContextHolder.getLocale());
    }
}
