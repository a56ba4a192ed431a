package io.cldr4j.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import io.cldr4j.time.DateTimeOptions;
import io.cldr4j.time.IntervalOptions;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Any pattern or skeleton prints, as a date and as an interval, or is refused in our own words. */
public final class DatePatternFuzzer {

    static final List<CldrFormatter> FORMATTERS = formatters(
            "en",
            "de",
            "en-CA",
            "zh-Hant",
            "ar-EG",
            "fil",
            "ja-u-ca-japanese",
            "he-u-ca-hebrew",
            "zh-u-ca-chinese",
            "fa-u-ca-persian",
            "th-u-ca-buddhist",
            "ar-u-ca-islamic",
            "en-u-nu-roman");

    private DatePatternFuzzer() {}

    private static List<CldrFormatter> formatters(String... tags) {
        CldrFormatter formatter =
                Cldr.builder().timeZone(ZoneId.of("Europe/Berlin")).build().formatter();
        return List.of(tags).stream()
                .map(tag -> formatter.withLocale(Locale.forLanguageTag(tag)))
                .toList();
    }

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        CldrFormatter formatter = data.pickValue(FORMATTERS);
        ZonedDateTime from = Instant.ofEpochSecond(data.consumeLong(-400_000_000_000L, 400_000_000_000L))
                .atZone(formatter.zone());
        ZoneOffsetTransition change = formatter.zone().getRules().nextTransition(from.toInstant());
        if (change != null && data.consumeBoolean()) {
            from = change.getInstant().minusSeconds(data.consumeInt(0, 7200)).atZone(formatter.zone());
        }
        ZonedDateTime to = from.plusSeconds(1L << data.consumeInt(0, 32));
        int kind = data.consumeInt(0, 3);
        String prefer = data.consumeBoolean() ? "variant" : "default";
        String option = data.pickValue(List.of("pattern", "skeleton", "dateFormat", "timeFormat"));
        String capitalization = data.consumeBoolean() ? "sentence" : "none";
        boolean overnight = data.consumeBoolean();
        Map<String, String> options =
                Map.of("prefer", prefer, "capitalization", capitalization, option, data.consumeRemainingAsString());
        try {
            formatter.interval(
                    as(kind, from), as(kind, to), IntervalOptions.of(options).withOvernight(overnight));
            DateTimeOptions single = DateTimeOptions.of(options);
            formatter.parseDateTime(formatter.dateTime(as(kind, from), single), single);
        } catch (IllegalArgumentException e) {
            if (!e.getStackTrace()[0].getClassName().startsWith("io.cldr4j.")) {
                throw e;
            }
        }
    }

    private static TemporalAccessor as(int kind, ZonedDateTime value) {
        return switch (kind) {
            case 0 -> value;
            case 1 -> LocalDate.from(value);
            case 2 -> YearMonth.from(value);
            default -> value.toLocalTime();
        };
    }
}
