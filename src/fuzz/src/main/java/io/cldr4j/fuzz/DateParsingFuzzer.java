package io.cldr4j.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import io.cldr4j.CldrFormatter;
import io.cldr4j.time.DateParseException;
import io.cldr4j.time.DateTimeOptions;
import java.time.Instant;
import java.util.List;

/** Any text is a date or time, or a {@link DateParseException} that points into it. */
public final class DateParsingFuzzer {

    private static final List<DateTimeOptions> OPTIONS = List.of(
            DateTimeOptions.defaults(),
            DateTimeOptions.named("short"),
            DateTimeOptions.named("full"),
            DateTimeOptions.defaults().withPattern("YYYY-'W'ww-e A XXX"));

    private DateParsingFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        CldrFormatter formatter = data.pickValue(DatePatternFuzzer.FORMATTERS);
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
