package io.cldr4j.benchmarks;

import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.text.RelativeDateTimeFormatter.RelativeDateTimeUnit;
import io.cldr4j.CldrFormatter;
import io.cldr4j.time.RelativeOptions;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.springframework.context.i18n.LocaleContextHolder;

/**
 * Relative times in 40 locales, at random. ICU has a formatter ready for each. It takes no instant, so its side picks
 * the unit by division, without the reader's calendar.
 */
@State(Scope.Thread)
public class RelativeBenchmark {

    private static final int VALUES = 1_024;
    private static final List<String> UNITS = List.of("YEAR", "MONTH", "WEEK", "DAY", "HOUR", "MINUTE", "SECOND");
    private static final long[] SECONDS = {31_556_952, 2_629_746, 604_800, 86_400, 3_600, 60, 1};

    @Param({"an amount and a unit", "an instant"})
    public String given = "";

    private final CldrFormatter formatter =
            Beans.start("cldr.time-zone=Europe/Berlin").getBean(CldrFormatter.class);
    private final Map<Locale, RelativeDateTimeFormatter> icu = new HashMap<>();
    private final RelativeDateTimeUnit[] icuUnits =
            UNITS.stream().map(RelativeDateTimeUnit::valueOf).toArray(RelativeDateTimeUnit[]::new);
    private final RelativeOptions[] units = UNITS.stream()
            .map(unit -> RelativeOptions.defaults().withUnit(RelativeOptions.Unit.valueOf(unit)))
            .toArray(RelativeOptions[]::new);
    private final int[] amounts = new Random(2).ints(VALUES, -30, 31).toArray();
    private Instant[] instants = {};
    private Visitors visitors = Visitors.arriveFrom(Visitors.COMMON_LOCALES);

    @Setup
    public void prepare() {
        visitors = Visitors.arriveFrom(Visitors.COMMON_LOCALES);
        Visitors.COMMON_LOCALES.forEach(locale -> icu.put(locale, RelativeDateTimeFormatter.getInstance(locale)));
        Random random = new Random(3);
        // From seconds to three years ago, with every order of magnitude as likely as any other.
        instants = Stream.generate(() -> Instant.now().minusSeconds((long) Math.pow(10, random.nextDouble(1, 8))))
                .limit(given.equals("an instant") ? VALUES : 0)
                .toArray(Instant[]::new);
    }

    @Benchmark
    public String cldr4j() {
        int turn = visitors.next();
        return instants.length > 0
                ? formatter.relative(instants[turn % VALUES])
                : formatter.relative(amounts[turn % VALUES], units[turn % units.length]);
    }

    @Benchmark
    public String icuRelativeDateTimeFormatter() {
        int turn = visitors.next();
        RelativeDateTimeFormatter words = Objects.requireNonNull(icu.get(LocaleContextHolder.getLocale()));
        if (instants.length == 0) {
            return words.format(amounts[turn % VALUES], icuUnits[turn % icuUnits.length]);
        }
        long seconds = instants[turn % VALUES].getEpochSecond() - Instant.now().getEpochSecond();
        int unit = 0;
        while (unit < SECONDS.length - 1 && Math.abs(seconds) < SECONDS[unit]) {
            unit++;
        }
        return words.format(Math.rint((double) seconds / SECONDS[unit]), icuUnits[unit]);
    }
}
