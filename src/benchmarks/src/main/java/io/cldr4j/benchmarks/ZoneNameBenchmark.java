package io.cldr4j.benchmarks;

import io.cldr4j.CldrFormatter;
import io.cldr4j.time.DateTimeOptions;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.springframework.context.i18n.LocaleContextHolder;

/** A long date-time with its zone's name, in 40 locales and 20 zones, at random. The JDK has its formatters ready. */
@State(Scope.Thread)
public class ZoneNameBenchmark {

    static final int VALUES = 1_024;

    private static final DateTimeOptions LONG = DateTimeOptions.defaults().withFormat(FormatStyle.LONG);
    private static final List<ZoneId> ZONES = Stream.of(
                    "America/New_York America/Chicago America/Los_Angeles America/Mexico_City America/Sao_Paulo UTC",
                    "Europe/London Europe/Berlin Europe/Paris Europe/Athens Europe/Moscow Africa/Cairo Africa/Lagos",
                    "Asia/Dubai Asia/Kolkata Asia/Jakarta Asia/Shanghai Asia/Tokyo Australia/Sydney Pacific/Auckland")
            .flatMap(ids -> Stream.of(ids.split(" ")))
            .map(ZoneId::of)
            .toList();

    private final CldrFormatter formatter = Beans.start().getBean(CldrFormatter.class);
    private final Map<Locale, DateTimeFormatter> jdk = new HashMap<>();
    private final ZonedDateTime[] values = values();
    private Visitors visitors = Visitors.arriveFrom(Visitors.COMMON_LOCALES);

    /** From 2017 to 2030. */
    static ZonedDateTime[] values() {
        Random random = new Random(2);
        return Stream.generate(() -> Instant.ofEpochSecond(random.nextLong(1_500_000_000, 1_900_000_000))
                        .atZone(ZONES.get(random.nextInt(ZONES.size()))))
                .limit(VALUES)
                .toArray(ZonedDateTime[]::new);
    }

    @Setup
    public void prepare() {
        visitors = Visitors.arriveFrom(Visitors.COMMON_LOCALES);
        for (Locale locale : Visitors.COMMON_LOCALES) {
            jdk.put(
                    locale,
                    DateTimeFormatter.ofLocalizedDateTime(FormatStyle.LONG).withLocale(locale));
        }
    }

    @Benchmark
    public String cldr4j() {
        return formatter.dateTime(values[visitors.next() % VALUES], LONG);
    }

    @Benchmark
    public String dateTimeFormatter() {
        ZonedDateTime value = values[visitors.next() % VALUES];
        return Objects.requireNonNull(jdk.get(LocaleContextHolder.getLocale())).format(value);
    }
}
