package io.cldr4j.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import io.cldr4j.Cldr;
import java.time.LocalDateTime;
import java.util.Locale;

/** Any header gives a known locale, and that locale can print. */
public final class AcceptLanguageFuzzer {

    private static final Cldr CLDR = Cldr.builder()
            .locales("en", "de", "pt-*", "zh-Hant", "sr-Latn", "ar", "ca-ES")
            .pseudo(true)
            .build();

    private static final String[] STARTS = {"", "de-u-nu-", "ar-u-ca-", "en-u-hc-", "zh_TW_#", "sr@", "fr;q="};

    private AcceptLanguageFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        Locale locale = CLDR.match(data.pickValue(STARTS) + data.consumeRemainingAsString());
        if (!CLDR.knownLocales().contains(locale.stripExtensions())) {
            throw new AssertionError("Not a known locale: " + locale);
        }
        CLDR.translator().withLocale(locale).t("{n} {when}", "n", 1234.5, "when", LocalDateTime.of(2020, 5, 30, 15, 0));
    }
}
