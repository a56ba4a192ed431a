package io.cldr4j.number;

import static io.cldr4j.number.Fixtures.in;
import static io.cldr4j.number.Fixtures.options;
import static io.cldr4j.number.Fixtures.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberFormatsTest {

    private final CldrFormatter english = in("en");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            en    | -0.001   | format=accounting & currency=USD                     | $0.00
            en    | -0.001   | format=percent                                       | 0%
            en    | -0.4     | format=short                                         | 0
            en    | -0.001   | pattern=0.0;(0.0)                                    | 0.0
            en    | -0.001   | skeleton=sign-always .0                              | +0.0
            en    | -0.001   | fractionDigits=2 & roundingMode=floor                | -0.01
            en    | -17.78   | skeleton=unit/celsius usage/weather .                | 0°F
            en    | -5       | skeleton=unit/foot-and-inch                          | -5 ft, 0 in
            es    | 1234     | pattern=#,##0                                        | 1234
            es    | 12345    | pattern=#,##0                                        | 12.345
            en    | 1.5      | pattern=0.00 & fractionDigits=3                      | 1.500
            en    | 12345    | pattern=000 & maximumIntegerDigits=2                 | 45
            en    | 12       | pattern='¤¤¤¤' ¤¤¤¤0 & currency=CAD                  | ¤¤¤¤ $12
            en    | 12       | pattern=¤0 & currency=CAD & currencySymbol=narrow    | $12
            en    | 1.5      | pattern=0¤00 & currency=EUR                          | 1€50
            en    | 12       | skeleton=sign-always & currency=EUR                  | +€12.00
            en    | 12       | skeleton=currency/CAD & currencySymbol=narrow        | $12.00
            de    | -1234.5  | currency=EUR & currencySymbol=none                   | -1.234,50
            nl    | -3       | format=accounting & currency=EUR & currencySymbol=none | (3,00)
            de    | 1234567  | format=short & currency=EUR & currencySymbol=none    | 1 Mio.
            en    | 1.23     | currency=chf & currencyDigits=cash & roundingMode=down | CHF 1.20
            en    | 1.5      | currency=XAU & currencyDigits=iso                    | XAU 1.50
            ff-Adlm | 1E123   | format=scientific                                   | 𞥑𞤉𞥑𞥒𞥓
            en-DE | 12345    | format=long & currency=EUR                           | 12.345 euros
            tr    | 12345    | format=long & currency=TRY                           | 12.345 Türk lirası
            tr    | 2        | skeleton=currency/TRY unit-width-full-name           | 2,00 Türk lirası
            de-CH | 1        | currency=from-locale                                 | CHF 1.00
            de-u-rg-chzzzz | 1 | currency=from-locale                               | 1,00 CHF
            en-u-cu-eur | 1  |                                                      | 1
            en-u-cu-eur | 1  | pattern=¤0                                           | €1
            hi    | 1234     | numberSystem=native                                  | १,२३४
            th-u-nu-thai | 12 | numberSystem=default                                | 12
            en-u-nu-bogus | 12 |                                                    | 12
            ta    | 123      | numberSystem=traditional                             | ௱௨௰௩
            zh    | -1.25    | numberSystem=finance                                 | 负壹点贰伍
            zh    | 1234.5   | numberSystem=finance & currency=CNY                  | ¥壹仟贰佰叁拾肆点伍
            zh    | 1.26     | numberSystem=hans & fractionDigits=1                 | 一点三
            zh-u-nu-hans | 0.5 | format=percent                                     | 五十%
            zh-u-nu-hans | 1234 | format=scientific                                 | 1.234E3
            he    | 1.234    | numberSystem=hebr                                    | 1.234
            """)
    void prints(String locale, BigDecimal value, String options, String expected) {
        assertThat(plain(in(locale).number(value, options(options)))).isEqualTo(expected);
    }

    @Test
    void losesNoDigitOfAnyTypeOfNumber() {
        NumberOptions everyDigit = options("skeleton=precision-unlimited group-off");
        DoubleAdder sum = new DoubleAdder();
        sum.add(0.25);
        assertThat(List.<Number>of(
                        (byte) -8,
                        (short) 16,
                        0.1f,
                        2e23,
                        0.1 + 0.2,
                        Long.MAX_VALUE,
                        new AtomicLong(Long.MIN_VALUE + 1),
                        sum,
                        BigInteger.TWO.pow(70),
                        new com.ibm.icu.math.BigDecimal("0.12345678901234567890123")))
                .map(value -> english.number(value, everyDigit))
                .containsExactly(
                        "-8",
                        "16",
                        "0.1",
                        "200000000000000000000000",
                        "0.30000000000000004",
                        "9223372036854775807",
                        "-9223372036854775807",
                        "0.25",
                        "1180591620717411303424",
                        "0.12345678901234567890123");
        assertThat(english.number(1234.56f, options("fractionDigits=6"))).isEqualTo("1,234.560000");
    }

    @Test
    void printsNanInfinityAndNegativeZero() {
        assertThat(english.number(Double.NaN)).isEqualTo("NaN");
        assertThat(english.number(Float.NEGATIVE_INFINITY)).isEqualTo("-∞");
        assertThat(english.currency(Double.POSITIVE_INFINITY, "USD")).isEqualTo("$∞");
        assertThat(english.number(-0.0)).isEqualTo("0");
        assertThat(english.number(-0.0, options("format=scientific"))).isEqualTo("0E0");
    }

    @Test
    void everyCurrencyWithAPatternOfItsOwnHasAFullName() {
        for (Locale locale : Cldr.allLocales()) {
            for (String code : locale.getLanguage().matches("en|pt|kea|tr|ca|es|el|et|eu|gl|it")
                    ? List.of("EUR", "CVE", "TRY", "ESP", "ITL")
                    : List.<String>of()) {
                assertThat(in(locale).currency(12, code, NumberOptions.named("long")))
                        .contains("12");
            }
        }
    }

    @Test
    void keepsManyCurrenciesApart() {
        CldrFormatter formatter = in("en-CA");
        for (Currency currency : Currency.getAvailableCurrencies()) {
            assertThat(formatter.currency(5, currency))
                    .isEqualTo(formatter.number(5, NumberOptions.defaults().withCurrency(currency)));
            assertThat(formatter.currency(5, currency, options("currencySymbol=iso")))
                    .startsWith(currency.getCurrencyCode());
        }
    }

    @Test
    void currencyAndPercentCallsTakeOptions() {
        assertThat(english.currency(-5, Currency.getInstance("USD"), options("format=accounting")))
                .isEqualTo("($5.00)");
        assertThat(english.currency(5, "usd", options("currency=USD"))).isEqualTo("$5.00");
        assertThat(english.percent(0.1234, options("fractionDigits=1"))).isEqualTo("12.3%");
        assertThat(english.percent(0.1234, options("format=permille"))).isEqualTo("123‰");
        assertThat(english.percent(0.1234, options("pattern=0.00%"))).isEqualTo("12.34%");
        assertThat(english.percent(0.1234, options("skeleton=sign-always .#"))).isEqualTo("+12.3%");
        assertThat(english.percent(0.1234, options("skeleton=percent"))).isEqualTo("12.34%");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | 3       | 5      |                                 | 3–5
            en | 3       | 5      | currency=EUR & fractionDigits=0 | €3 – €5
            de | 3       | 5      | currency=EUR                    | 3,00–5,00 €
            de | 3       | 5      | currency=EUR & currencySymbol=none | 3,00–5,00
            en | -5      | -3     | currency=EUR & fractionDigits=0 | -€5 – -€3
            en | -0.0001 | 5      |                                 | 0–5
            en | 5       | 5.0    |                                 | 5
            en | 0.03    | 0.0301 | format=percent                  | ~3%
            en | 3       | 5      | pattern=0.0                     | 3.0–5.0
            en | 3       | 5      | format=spellout                 | three–five
            en | 5.5     | 6      | skeleton=unit/foot-and-inch     | 5 ft, 6 in–6 ft, 0 in
            ja | 3       | 5      | numberSystem=jpan               | 三～五
            """)
    void printsRanges(String locale, BigDecimal from, BigDecimal to, String options, String expected) {
        assertThat(plain(in(locale).range(from, to, options(options)))).isEqualTo(expected);
    }

    @Test
    void refusesRangesThatAreReversedOrNotFinite() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> english.range(5, 3))
                .withMessageContaining("after its end");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> english.range(1, Double.NaN))
                .withMessageContaining("NaN");
    }

    @Test
    void threadsShareFormats() {
        List<NumberOptions> formats =
                List.of(options(""), options("currency=EUR"), options("format=short"), options("format=spellout"));
        IntFunction<String> print = i -> english.number(i * 997, formats.get(i % formats.size()));
        assertThat(IntStream.range(0, 4_000).parallel().mapToObj(print).toList())
                .isEqualTo(IntStream.range(0, 4_000).mapToObj(print).toList());
    }
}
