package io.cldr4j.locale;

import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.Cldr;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NegotiationTest {

    private static final Cldr CLDR = Cldr.builder()
            .locales("en", "de", "de-DE", "fr", "pt-PT", "pt-BR", "zh", "he", "nb", "sr-Latn", "es-419", "es", "fil")
            .build();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "de-CH, de;q=0.9|de",
                "de-DE|de-DE",
                "fr;q=0.1, de;q=0.2|de",
                "it, fr;q=0.5|fr",
                "de;q=0, fr;q=0.1|fr",
                "''|en",
                "|en",
                "de;|de",
                "*|en",
                "xx;q=abc, fr;q=0.5|fr",
                "de;q=NaN, fr ; Q = 0.5|fr",
                "(x|en",
                ",,;;,de|de",
                "pt_BR|pt-BR",
                "PT-br|pt-BR",
                "pt-AO|pt-PT",
                "es-MX|es-419",
                "iw-IL|he",
                "tl|fil",
                "no|nb",
                "sr@latin|sr-Latn",
                "zh-SG|zh",
                "zh_CN_#Hans|zh",
                "zh-TW, fr;q=0.1|fr",
                "de-CH-u-nu-thai-ca-buddhist-hc-h12-cu-usd-x-other|de-u-ca-buddhist-hc-h12-nu-thai",
                "de-u-ca-gregory-nu-native|de-u-ca-gregory-nu-native",
                "de-u-ca-islamic-civil|de-u-ca-islamic-civil",
                "de-u-nu-bogus-ca-mayan-hc-h99|de",
                "pseudo|en",
                "ar-XB|en"
            })
    void matchesAKnownLocale(String header, String expected) {
        assertThat(CLDR.match(header).toLanguageTag()).isEqualTo(expected);
    }

    @Test
    void saysWhenNothingIsNearEnough() {
        assertThat(CLDR.findMatch("it")).isEmpty();
        assertThat(CLDR.findMatch("../../etc")).isEmpty();
    }

    @Test
    void readsOnlyTheStartOfAnOverlongHeader() {
        assertThat(CLDR.match("fr;q=0.5," + "it,".repeat(1_000_000) + "de")).isEqualTo(Locale.FRENCH);
        assertThat(CLDR.match("x".repeat(1_000_000))).isEqualTo(Locale.ENGLISH);
    }

    @Test
    void matchesEveryLocaleToItself() {
        Cldr all = Cldr.builder().locales("all").build();

        assertThat(Cldr.allLocales())
                .allMatch(locale -> all.match(locale.toLanguageTag()).equals(locale));
    }

    @Test
    void servesAPseudoLocaleOnlyToThoseWhoNameIt() {
        Cldr cldr =
                Cldr.builder().locales("de").defaultLocale("de").pseudo(true).build();

        assertThat(cldr.match("pseudo").toLanguageTag()).isEqualTo("en-XA");
        assertThat(cldr.match("pseudo_html").toLanguageTag()).isEqualTo("en-XA-markup");
        assertThat(cldr.match("ar-xb").toLanguageTag()).isEqualTo("ar-XB");
        assertThat(cldr.match("ar, en")).isEqualTo(Locale.GERMAN);
    }
}
