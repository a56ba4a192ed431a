package io.cldr4j.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import io.cldr4j.CldrFormatter;
import io.cldr4j.time.DateParseException;
import io.cldr4j.time.DateTimeOptions;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;

/** Any text is a date or time, or a {@link DateParseException} that points into it. */
public final class DateParsingFuzzer {

    private static final List<DateTimeOptions> OPTIONS = List.of(
            DateTimeOptions.defaults(),
            DateTimeOptions.named("short"),
            DateTimeOptions.named("full"),
            DateTimeOptions.defaults().withPattern("YYYY-'W'ww-e A XXX"));

    /** Those with a second calendar, two orders of fields, or a word that looks like "a.m.". */
    private static final List<String> LOCALES =
            List.of("th", "fa", "ja", "ja-u-ca-japanese", "zh-TW", "ar-SA", "he", "en-CA", "sv", "de", "cy", "es");

    private static final List<String> PIECES = List.of(
            "1|5|12|27|70|116|1406|2027|2570|20270501| |/|-|.|:|, |'|am|pm|noon|h|Uhr|May|mar|年|月|日|時|半|令和|H|晚上|พ.ศ.|EST"
                    .split("\\|"));

    private DateParsingFuzzer() {}

    /** Whatever is read from the pieces of a date must be read again from its own text, which has an era. */
    private static void typed(CldrFormatter formatter, FuzzedDataProvider data) {
        StringBuilder text = new StringBuilder();
        while (data.remainingBytes() > 0 && text.length() < 60) {
            text.append(data.pickValue(PIECES));
        }
        LocalDateTime value;
        try {
            value = formatter.parseDateTime(text.toString());
        } catch (DateParseException e) {
            if (e.position() < 0 || e.position() > text.length()) {
                throw new IllegalStateException("The position is outside the text", e);
            }
            return;
        }
        DateTimeOptions full =
                DateTimeOptions.defaults().withCalendar("gregorian").withSkeleton("GyMMMdHms");
        if (!formatter.parseDateTime(formatter.dateTime(value, full), full).equals(value.withNano(0))) {
            throw new IllegalStateException(text + " gives " + value + ", which is not read back");
        }
    }

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        CldrFormatter formatter = data.pickValue(DatePatternFuzzer.FORMATTERS);
        if (data.consumeBoolean()) {
            typed(formatter.withLocale(Locale.forLanguageTag(data.pickValue(LOCALES))), data);
            return;
        }
        DateTimeOptions options = data.pickValue(OPTIONS);
        int call = data.consumeInt(0, 2);
        // Spoiling a right text reaches deeper than starting from nothing.
        Instant instant = Instant.ofEpochSecond(data.consumeInt());
        StringBuilder text = new StringBuilder(
                call == 0
                        ? formatter.date(instant, options)
                        : call == 1 ? formatter.time(instant, options) : formatter.dateTime(instant, options));
        int start = data.consumeInt(0, text.length());
        text.replace(start, data.consumeInt(start, text.length()), data.consumeRemainingAsString());
        try {
            switch (call) {
                case 0 -> formatter.parseDate(text.toString(), options);
                case 1 -> formatter.parseTime(text.toString(), options);
                default -> formatter.parseDateTime(text.toString(), options);
            }
        } catch (DateParseException e) {
            if (e.position() < 0 || e.position() > text.length()) {
                throw new IllegalStateException("The position is outside the text", e);
            }
        }
    }
}
