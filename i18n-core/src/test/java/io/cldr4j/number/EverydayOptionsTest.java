package io.cldr4j.number;

import static io.cldr4j.number.Fixtures.in;
import static io.cldr4j.number.Fixtures.options;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.cldr4j.Cldr;
import java.math.BigDecimal;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@link AgainstIcuTest} cannot say of the sign, digits and grouping: how they combine, and where they are named. */
class EverydayOptionsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en    | 1.23456 | minimumFractionDigits=1                  | 1.235
            en    | 1.23456 | minimumFractionDigits=4                  | 1.2346
            en    | 1.5     | significantDigits=3                      | 1.5
            en    | -0.0001 | sign=always                              | +0
            en    | -0.0001 | sign=except-zero                         | 0
            en    | -5      | sign=never & format=accounting & currency=USD | $5.00
            en    | 5       | sign=always & pattern=0.0                | +5.0
            en    | 5       | maximumFractionDigits=1 & pattern=0.000  | 5.0
            en    | 1234    | grouping=never & skeleton=.0             | 1234.0
            en    | 1.25    | minimumFractionDigits=1 & roundingMode=unnecessary | 1.25
            en    | 1       | currencySymbol=name & currency=JPY       | 1 Japanese yen
            en    | 5       | currencySymbol=name & skeleton=currency/USD numbering-system/thai | ๕.๐๐ US dollars
            tr    | 5       | currencySymbol=name & currency=TRY       | 5,00 Türk lirası
            zh    | 5       | sign=always & numberSystem=hans          | +五
            """)
    void combine(String locale, BigDecimal value, String options, String expected) {
        assertThat(in(locale).number(value, options(options))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            minimumFractionDigits=3 | maximumFractionDigits=2
            fractionDigits=2        | maximumFractionDigits=2
            significantDigits=2     | minimumFractionDigits=2
            currencyDigits=cash     | significantDigits=2
            format=spellout         | sign=always
            format=scientific       | grouping=never
            pattern=#,##0           | grouping=never
            pattern=@@              | maximumFractionDigits=2
            pattern=¤0              | currencySymbol=name
            skeleton=+!             | sign=never
            skeleton=,_             | grouping=always
            skeleton=.0             | significantDigits=2
            """)
    void contradictionsNameBoth(String first, String second) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> in("en").number(1, options(first + " & " + second)))
                .withMessageContainingAll(first.split("=", -1)[0], second, "cannot be combined");
    }

    @Test
    void javaHasTheSameNames() {
        assertThat(NumberOptions.defaults()
                        .withSign(NumberOptions.Sign.EXCEPT_ZERO)
                        .withGrouping(NumberOptions.Grouping.NEVER)
                        .withMinimumFractionDigits(1)
                        .withMaximumFractionDigits(2))
                .isEqualTo(options(
                        "sign=except-zero & grouping=never & minimum-fraction-digits=1 & maximumFractionDigits=2"));
        assertThat(NumberOptions.defaults().withSignificantDigits(2)).isEqualTo(options("significantDigits=2"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            minimumFractionDigits=0 | 1.235
            maximumFractionDigits=1 | 1.2
            minimumFractionDigits=6 | 1.234560
            significantDigits=1     | 1
            fractionDigits=4        | 1.2346
            """)
    void overrideWhatTheyContradictInANamedFormat(String own, String expected) {
        Cldr cldr = Cldr.builder()
                .numberFormat("rate", options("minimumFractionDigits=2 & maximumFractionDigits=3"))
                .build();
        assertThat(cldr.formatter().withLocale(Locale.US).number(1.23456, options("format=rate & " + own)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sign=always grouping=never         | +1234.5
            short significantDigits=2          | 1.2K
            integer sign=always                | +1,234
            percent, minimum-fraction-digits=1 | 123,450.0%
            currency currencySymbol=name       | 1,234.50 US dollars
            currency=EUR                       | €1,234.50
            x=0.00                             | x=1234.50
            total=0                            | total=1234
            """)
    void messagesHaveTheSameNames(String style, String expected) {
        assertThat(Cldr.builder()
                        .build()
                        .translator()
                        .withLocale(Locale.US)
                        .t("{n, number," + style + "}", "n", 1234.5))
                .isEqualTo(expected);
    }
}
