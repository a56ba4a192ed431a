package io.cldr4j.unit;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.util.ULocale;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Period;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Some languages have a word for one or two of a unit, which leaves no digits for the sign to stand on. */
class NegativeAmountsTest {

    private static final CldrFormatter FORMATTER = Cldr.builder().build().formatter();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            he | -2   | hour            |       | שעתיים
            ar | -1   | hour            |       | ساعة
            ar | -1.5 | hour-and-minute |       | ساعة و30 دقيقة
            ar | -1   | hour-and-minute |       | ساعة و0 دقيقة
            ar | -120 | minute          | default | ساعتان
            """)
    void theSignStandsBeforeTheWord(String locale, BigDecimal value, String unit, String usage, String words) {
        UnitOptions options = UnitOptions.of(Collections.singletonMap("usage", usage));
        assertThat(in(locale).unit(value, unit, options)).isEqualTo("\u200e-" + words);
    }

    @Test
    void aZeroThatFollowsItsUnitTakesTheSign() {
        assertThat(in("sw").unit(-0.5, "foot-and-inch")).startsWith("futi -0");
    }

    @Test
    void durationsAndPeriodsKeepTheirSign() {
        assertThat(in("he").duration(Duration.ofHours(-2))).isEqualTo("\u200e-שעתיים");
        assertThat(in("ar").duration(Period.of(-1, -2, 0))).isEqualTo("\u200e-سنة وشهران");
    }

    @Test
    void noLanguagePrintsANegativeAmountLikeThePositiveOne() {
        for (ULocale locale : ULocale.getAvailableLocales()) {
            if (!locale.getCountry().isEmpty()) {
                continue;
            }
            CldrFormatter f = in(locale.toLanguageTag());
            for (int amount : List.of(1, 2)) {
                assertThat(f.unit(-amount, "hour")).as("%s", locale).isNotEqualTo(f.unit(amount, "hour"));
                assertThat(f.duration(Duration.ofDays(-amount)))
                        .as("%s", locale)
                        .isNotEqualTo(f.duration(Duration.ofDays(amount)));
            }
        }
    }

    private static CldrFormatter in(String locale) {
        return FORMATTER.withLocale(Locale.forLanguageTag(locale));
    }
}
