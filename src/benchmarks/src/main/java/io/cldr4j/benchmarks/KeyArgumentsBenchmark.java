package io.cldr4j.benchmarks;

import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;

/** The {@code MessageSource} bean, for 500 keys with a name and a number in 10 locales. */
@State(Scope.Thread)
public class KeyArgumentsBenchmark {

    private final GeneratedCatalogs catalogs = GeneratedCatalogs.write(3_000).withGreetings(500);
    private final MessageSource ours = Beans.start(catalogs).getBean("messageSource", MessageSource.class);
    private final MessageSource spring = Backends.spring(catalogs);
    private final Visitors visitors = Visitors.arriveFrom(GeneratedCatalogs.locales());
    private final String[] keys = Visitors.atRandom(
                    IntStream.range(0, 500)
                            .mapToObj(GeneratedCatalogs::greetingKey)
                            .toList(),
                    2)
            .toArray(String[]::new);
    private final String[] guests =
            IntStream.range(0, 256).mapToObj(i -> "Guest " + i).toArray(String[]::new);

    @Benchmark
    public String cldr4j() {
        return greet(ours);
    }

    @Benchmark
    public String resourceBundleMessageSource() {
        return greet(spring);
    }

    private String greet(MessageSource messages) {
        int turn = visitors.next();
        return messages.getMessage(
                keys[turn], new Object[] {guests[turn & 255], turn & 2_047}, LocaleContextHolder.getLocale());
    }
}
