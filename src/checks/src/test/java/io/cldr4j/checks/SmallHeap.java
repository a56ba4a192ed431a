package io.cldr4j.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import io.cldr4j.Translator;
import io.cldr4j.number.NumberOptions;
import io.cldr4j.time.DateTimeOptions;
import io.cldr4j.time.RelativeOptions;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;

/** What {@link SmallHeapTest} runs in a JVM of its own. The argument is the least number of inputs of each kind. */
public final class SmallHeap {

    /** The largest caches are still filling after the first quarter of the inputs. */
    private static final int SLACK_MEGABYTES = 15;

    private static final Cldr CLDR = Cldr.builder().locales("all").build();
    private static final CldrFormatter F = CLDR.formatter();
    private static final Translator TR = CLDR.translator().withLocale(Locale.GERMAN);
    private static final LocalDateTime WHEN = LocalDateTime.of(2020, 5, 30, 15, 0);

    private SmallHeap() {}

    public static void main(String[] arguments) {
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 40_000;
        refusesWhatIsPastALimit();
        List<Locale> all = Cldr.allLocales();
        staysFlat("headers", Math.max(count, 300_000), i -> CLDR.match("de-CH;q=0.9, fr;q=0." + i));
        staysFlat(
                "locales",
                count,
                i -> TR.withLocale(Locale.forLanguageTag(all.get(i % all.size()).toLanguageTag() + "-x-" + i))
                        .t("{n, plural, other {#}} {when}", "n", i, "when", WHEN));
        staysFlat("texts", Math.max(count, 100_000), i -> TR.context("c" + i).t("Text " + i + " {n, number}", "n", i));
        staysFlat("long texts", 4_000, i -> TR.html(i + "<b>{n}".repeat(160), "n", i));
        staysFlat("patterns", count, i -> {
            F.number(i, NumberOptions.of(Map.of("pattern", "0.0'" + i + "'")));
            F.date(WHEN, DateTimeOptions.of(Map.of("pattern", "d MMM'" + i + "'")));
        });
        List<String> zones = ZoneId.getAvailableZoneIds().stream().sorted().toList();
        staysFlat(
                "times",
                count / 4,
                i -> printsTimes(F.withLocale(all.get(i % all.size())), zones.get(i % zones.size()), i));
    }

    /** Each locale meets few formats, zones and amounts, and all of them together very many. */
    private static void printsTimes(CldrFormatter formatter, String zone, int turn) {
        String pattern = "d MMM y HH:mm zzzz vvvv'" + turn + "'";
        formatter.dateTime(WHEN.plusDays(turn).atZone(ZoneId.of(zone)), DateTimeOptions.of(Map.of("pattern", pattern)));
        formatter.relative(turn, RelativeOptions.of(Map.of("unit", "day", "zone", zone)));
    }

    private static void refusesWhatIsPastALimit() {
        String huge = "1".repeat(10_000_000);
        List<Runnable> calls = List.of(
                () -> TR.t(huge),
                () -> TR.html("{x, select, other {".repeat(3_000), "x", 1),
                () -> TR.t("{n, plural, other {#}}", "n", new BigDecimal("1E999999999")),
                () -> F.number(new BigDecimal("1E999999999")),
                () -> F.number(new BigDecimal("1E-999999999")),
                () -> F.number(BigInteger.ONE.shiftLeft(40_000_000)),
                () -> F.unit(new BigDecimal("1E999999999"), "meter"),
                () -> F.parseNumber(huge),
                () -> F.parseNumber("1E999999999"),
                () -> F.parseDate(huge),
                () -> F.number(1, NumberOptions.of(Map.of("pattern", huge))),
                () -> F.number(1, NumberOptions.of(Map.of("fractionDigits", 999_999_999))),
                () -> F.date(WHEN, DateTimeOptions.of(Map.of("skeleton", huge))));
        for (Runnable call : calls) {
            assertThatIllegalArgumentException()
                    .as("call %d", calls.indexOf(call))
                    .isThrownBy(call::run)
                    .satisfies(e -> assertThat(e.getMessage()).hasSizeLessThan(1_000));
        }
    }

    /** From the first quarter of the inputs to the last, the heap must hardly grow. */
    private static void staysFlat(String kind, int count, IntConsumer use) {
        long[] heap = new long[4];
        for (int i = 0; i < count; i++) {
            use.accept(i);
            if ((i + 1) % (count / 4) == 0) {
                ManagementFactory.getMemoryMXBean().gc();
                heap[i / (count / 4)] =
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
            }
        }
        System.out.println(kind + ": " + Arrays.toString(heap) + " MB");
        assertThat(heap[3] - heap[0]).as("Megabytes gained by %s", kind).isLessThanOrEqualTo(SLACK_MEGABYTES);
    }
}
