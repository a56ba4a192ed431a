package io.cldr4j.tools.internal.check.trial;

import io.cldr4j.internal.Quote;
import io.cldr4j.tools.internal.extract.mark.CallValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values that stand in for those of a type. A call is wrong only if it fails for all of them. */
final class Samples {

    private static final List<Object> NUMBERS = List.of(1L, 0L);

    /** Two moments, so that one pair of any two types is in order. */
    private static final List<Object> TIMES = Stream.of(2024, 2026)
            .map(year -> ZonedDateTime.of(year, 3, 15, 12, 30, 0, 0, ZoneId.of("UTC")))
            .<Object>flatMap(moment -> Stream.of(
                    moment,
                    moment.toLocalDate(),
                    moment.toLocalTime(),
                    moment.toLocalDateTime(),
                    moment.toInstant(),
                    moment.toOffsetDateTime(),
                    moment.toOffsetDateTime().toOffsetTime(),
                    YearMonth.from(moment),
                    MonthDay.from(moment),
                    Year.from(moment)))
            .toList();

    private static final List<Object> AMOUNTS =
            List.of(Duration.ofHours(1), Duration.ZERO, Period.ofDays(1), Period.ofYears(1));

    /** A value for each of the argument types. */
    static final List<Object> ALL = Stream.of(NUMBERS, TIMES, AMOUNTS, List.<Object>of(List.of("a")))
            .flatMap(List::stream)
            .toList();

    private static final Map<String, List<Object>> BY_TYPE = byType();

    private Samples() {}

    private static Map<String, List<Object>> byType() {
        Map<String, List<Object>> samples = new HashMap<>();
        List<Object> others = List.of("1", "a", 'a', true, new UUID(0, 0), Optional.of(1), Locale.ROOT);
        Stream.of(TIMES, AMOUNTS, others)
                .flatMap(List::stream)
                .forEach(value -> samples.computeIfAbsent(value.getClass().getName(), type -> new ArrayList<>())
                        .add(value));
        Stream.<Class<?>>of(
                        Number.class,
                        Byte.class,
                        Short.class,
                        Integer.class,
                        Long.class,
                        Float.class,
                        Double.class,
                        BigInteger.class,
                        BigDecimal.class)
                .forEach(type -> samples.put(type.getName(), NUMBERS));
        Stream.<Class<?>>of(Collection.class, List.class, Set.class, ArrayList.class)
                .forEach(type -> samples.put(type.getName(), List.of(List.of("a"))));
        samples.put("kotlin.Pair", List.of(new Object()));
        return Map.copyOf(samples);
    }

    /** The values that it can be; empty if too little is known of it. */
    static List<@Nullable Object> of(CallValue value) {
        List<@Nullable Object> all = new ArrayList<>();
        for (CallValue one : value.alternatives()) {
            if (one instanceof CallValue.Constant constant) {
                all.add(constant.value());
            } else if (one instanceof CallValue.Instance instance && BY_TYPE.containsKey(instance.type())) {
                all.addAll(BY_TYPE.getOrDefault(instance.type(), List.of()));
            } else if (one instanceof CallValue.PlainObject || one instanceof CallValue.Marked) {
                all.add(new Object());
            } else if (one instanceof CallValue.Entries) {
                all.add(Map.of());
            } else {
                return List.of();
            }
        }
        return all;
    }

    /** The value as a finding names it. */
    static String describe(CallValue value) {
        CallValue first = value.alternatives().get(0);
        if (first instanceof CallValue.Constant constant) {
            return constant.value() instanceof String
                    ? "the String " + Quote.of(constant.value())
                    : String.valueOf(constant.value());
        }
        String type = "value";
        if (first instanceof CallValue.Instance instance) {
            type = instance.type();
        } else if (first instanceof CallValue.PlainObject plain) {
            type = plain.type();
        } else if (first instanceof CallValue.Entries) {
            type = "Map";
        } else if (first instanceof CallValue.Marked) {
            type = "Message";
        }
        String name = type.replaceFirst(".*[.$]", "");
        return (name.matches("[AEIO].*") ? "an " : "a ") + name;
    }
}
