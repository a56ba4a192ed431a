package io.cldr4j.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import io.cldr4j.time.Capitalization;
import io.cldr4j.time.RelativeOptions;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** In any calendar and unit, a relative time is in the past tense just when the value is before its origin. */
public final class RelativeTimeFuzzer {

    private static final CldrFormatter FORMATTER =
            Cldr.builder().timeZone(ZoneId.of("Europe/Berlin")).build().formatter();

    private static final List<CldrFormatter> FORMATTERS = Stream.of(
                    "gregory", "hebrew", "islamic-civil", "coptic", "persian")
            .map(calendar -> FORMATTER.withLocale(Locale.forLanguageTag("en-u-ca-" + calendar)))
            .toList();

    private RelativeTimeFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        Instant origin = Instant.ofEpochSecond(data.consumeLong(-10_000_000_000L, 10_000_000_000L));
        long reach = 1L << data.consumeInt(0, 42);
        Instant value = origin.plusMillis(data.consumeLong(-reach, reach));
        RelativeOptions options = RelativeOptions.defaults()
                .withRelativeTo(origin)
                .withNumeric(RelativeOptions.Numeric.ALWAYS)
                .withCapitalization(Capitalization.SENTENCE);
        if (data.consumeBoolean()) {
            options = options.withUnit(data.pickValue(RelativeOptions.Unit.values()));
        }
        String text = data.pickValue(FORMATTERS).relative(value, options);
        if (!(value.isBefore(origin) ? text.endsWith(" ago") : text.startsWith("In "))) {
            throw new AssertionError(text + " for " + value + " with " + options);
        }
    }
}
