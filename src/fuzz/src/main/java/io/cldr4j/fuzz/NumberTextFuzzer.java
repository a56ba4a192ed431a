package io.cldr4j.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import io.cldr4j.number.NumberOptions;
import io.cldr4j.number.NumberParseException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Any text is a number or a parse error with a position in it, and can be scanned. */
public final class NumberTextFuzzer {

    private static final List<CldrFormatter> FORMATTERS = Stream.of(
                    "en",
                    "fr",
                    "de-CH",
                    "en-IN",
                    "ar-EG",
                    "sv",
                    "ff-Adlm",
                    "zh-u-nu-hanidec",
                    "en-US-POSIX",
                    "en-DE",
                    "ja",
                    "sw")
            .map(Locale::forLanguageTag)
            .map(Cldr.builder().build().formatter()::withLocale)
            .toList();
    private static final List<NumberOptions> OPTIONS = List.of(
            NumberOptions.defaults(),
            NumberOptions.named("percent"),
            NumberOptions.named("accounting").withCurrency("USD"),
            NumberOptions.named("short").withCurrency("EUR"),
            NumberOptions.defaults().withCurrency("JPY"),
            NumberOptions.defaults().withCurrency("INR"),
            NumberOptions.defaults().withPattern("*x0,000.0;(#)"));
    private static final List<String> PIECES = List.of(
            "0|1|25|500|.|,| |-|+|(|)|,-|/-|E|$|€|¥|円|USD|Fr.|Rs.|euros|K|m|million|mille|elfu|万|%".split("\\|"));

    private NumberTextFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        CldrFormatter formatter = data.pickValue(FORMATTERS);
        NumberOptions options = data.pickValue(OPTIONS);
        String text = data.consumeBoolean() ? data.consumeRemainingAsString() : NumberFormatFuzzer.text(data, PIECES);
        List<Object> parts = formatter.scan(text);
        if (parts.stream().noneMatch(BigDecimal.class::isInstance)
                && !parts.equals(text.isEmpty() ? List.of() : List.of(text))) {
            throw new AssertionError("scan changed a text without numbers");
        }
        try {
            BigDecimal value = formatter.parseNumber(text, options);
            formatter.number(value, options);
            if (value.signum() < 0 && text.chars().noneMatch(c -> c == '-' || c == '(' || c > 0x2000)) {
                throw new AssertionError("A text without a sign is negative");
            }
            formatter.parseInteger(text, options);
        } catch (NumberParseException e) {
            if (e.position() < 0 || e.position() > text.length()) {
                throw new AssertionError("The position is outside the text", e);
            }
        }
    }
}
