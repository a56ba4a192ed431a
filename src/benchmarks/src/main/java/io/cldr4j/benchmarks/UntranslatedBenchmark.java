package io.cldr4j.benchmarks;

import io.cldr4j.Translator;
import java.text.MessageFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.springframework.context.i18n.LocaleContextHolder;

/** The {@code Translator} bean, for a source text with one argument that no catalog has, in 10 locales and English. */
@State(Scope.Thread)
public class UntranslatedBenchmark {

    private final Translator translator =
            Beans.start(GeneratedCatalogs.write(3_000)).getBean(Translator.class);
    private final List<Locale> locales = Stream.concat(Stream.of(Locale.ENGLISH), GeneratedCatalogs.locales().stream())
            .toList();
    private final Visitors visitors = Visitors.arriveFrom(locales);
    private final Map<Locale, MessageFormat> jdk = new HashMap<>();
    private final String[] guests =
            IntStream.range(0, 256).mapToObj(i -> "Guest " + i).toArray(String[]::new);

    public UntranslatedBenchmark() {
        locales.forEach(
                locale -> jdk.put(locale, new MessageFormat("Welcome back, {0}! Your order is ready.", locale)));
    }

    @Benchmark
    public String cldr4j() {
        return translator.t("Welcome back, {guest}! Your order is ready.", "guest", guests[visitors.next() & 255]);
    }

    @Benchmark
    public String javaTextMessageFormat() {
        Object[] arguments = {guests[visitors.next() & 255]};
        return Objects.requireNonNull(jdk.get(LocaleContextHolder.getLocale())).format(arguments);
    }
}
