package io.cldr4j.number;

import static io.cldr4j.number.Fixtures.in;
import static io.cldr4j.number.Fixtures.options;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParsingTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            en    | " 12 "        |                              | 12
            en    | .5            |                              | 0.5
            en    | 5.            |                              | 5
            en    | 007           |                              | 7
            en    | 1.50          |                              | 1.50
            en    | – 5           |                              | -5
            en    | 1 234 567.5   |                              | 1234567.5
            en    | 0.000_1       |                              | 0.0001
            en    | 1.5e3         |                              | 1500
            en    | -0            |                              | 0
            sv    | 1,5×10^−3     |                              | 0.0015
            de-AT | 1.234,5       |                              | 1234.5
            de-CH | 1’234.5       |                              | 1234.5
            de-CH | 1'234´567     |                              | 1234567
            en-IN | 12,34,567     |                              | 1234567
            en-IN | 1,234,567     |                              | 1234567
            ar-EG | -1,234.5      |                              | -1234.5
            ar-EG | ١٢٣.٥         |                              | 123.5
            ar    | ١٬٢٣٤٫٥       |                              | 1234.5
            ja    | －１，２３４．５ |                            | -1234.5
            zh    | 一二三         | numberSystem=hanidec         | 123
            zh-u-nu-hans | 123    |                              | 123
            en    | $1,234.567    | currency=USD                 | 1234.567
            en    | 12            | currency=USD                 | 12
            en    | 12 usd        | currency=USD                 | 12
            en    | $-12          | currency=USD                 | -12
            de    | €12,5         | currency=EUR                 | 12.5
            ja    | ¥500          | currency=JPY                 | 500
            fr-CH | 12,50         | currency=CHF                 | 12.50
            en    | (12)          | format=accounting & currency=USD | -12
            en    | -12           | format=accounting & currency=USD | -12
            en    | 1 US dollar   | format=long & currency=USD   | 1
            en    | 12.5%         | format=percent               | 0.125
            en    | 12            | format=percent               | 0.12
            tr    | 12 %          | format=percent               | 0.12
            en    | xx123.00      | pattern=*x#,##0.00           | 123.00
            en    | 0,005         | pattern=0,000                | 5
            en    | 2024-7        | pattern='2024-'0             | 7
            en    | 1€50          | pattern=0¤00 & currency=EUR  | 1.50
            """)
    void readsWhatPeopleType(String locale, String text, String options, BigDecimal expected) {
        assertThat(in(locale).parseNumber(text, options(options))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            en    | ""         |                | 0
            en    | -          |                | 1
            en    | 12abc      |                | 2
            en    | abc12      |                | 0
            en    | --5        |                | 1
            en    | 5-         |                | 1
            en    | 1,5        |                | 1
            en    | 1,2345     |                | 1
            en    | 1234,567   |                | 4
            en    | 0,500      |                | 1
            en    | 1,23,456   |                | 4
            en    | 1,,000     |                | 1
            en    | 1,000,     |                | 5
            en    | 1,000 000  |                | 5
            en    | 1.000,5    |                | 5
            en    | 1.2.3      |                | 3
            en    | 12 34      |                | 2
            en    | _1         |                | 0
            en    | 1__0       |                | 1
            en    | 1٢         |                | 1
            en    | 5²         |                | 1
            en    | 1e         |                | 1
            en    | NaN        |                | 0
            en    | 50%        |                | 2
            en    | (5)        |                | 0
            en    | $5         |                | 0
            es    | 1'500      |                | 1
            de    | 1.5        |                | 1
            de    | 1,234.56   |                | 5
            fr    | 1.500      |                | 1
            en-IN | 123,45,678 |                | 6
            en    | €5         | currency=USD   | 0
            en    | $5         | currency=CAD   | 0
            en    | ($5        | format=accounting & currency=USD | 3
            en    | (-5)       | format=accounting & currency=USD | 1
            en    | USD.50     | currency=USD   | 3
            en-DE | 1,5        | currency=EUR   | 1
            en    | 5‰         | format=percent | 1
            """)
    void refusesWhatItCouldMisread(String locale, String text, String options, int position) {
        assertThatExceptionOfType(NumberParseException.class)
                .isThrownBy(() -> in(locale).parseNumber(text, options(options)))
                .withMessageContainingAll('"' + text + '"', "position " + position)
                .extracting(NumberParseException::position)
                .isEqualTo(position);
    }

    @Test
    void readsWholeNumbers() {
        assertThat(in("en").parseInteger("123,456,789,012,345,678,901")).hasToString("123456789012345678901");
        assertThat(in("en").parseInteger("1.2E3")).hasToString("1200");
        assertThat(in("en").parseInteger("$5.00", options("currency=USD"))).hasToString("5");
        assertThat(in("en").parseInteger("BHD 5.000", options("currency=BHD"))).hasToString("5");
        for (String text : List.of("1.5", "1.000")) {
            assertThatExceptionOfType(NumberParseException.class)
                    .isThrownBy(() -> in("en").parseInteger(text))
                    .withMessageContainingAll("fraction", "position 1");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format=spellout     | format=spellout
            numberSystem=hans   | numberSystem=hans
            pattern=#0*0        | padded with "0"
            """)
    void refusesFormatsThatCannotBeReadBack(String options, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> in("en").parseNumber("12", options(options)))
                .withMessageContainingAll(cause, "cannot be parsed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 |
            3 | numberSystem=native
            9 | format=scientific
            2 | format=currency & currency=EUR
            2 | format=accounting & currency=USD
            2 | currency=CVE & currencySymbol=none
            2 | format=long & currency=USD & fractionDigits=2
            4 | format=percent & fractionDigits=2
            """)
    void readsBackWhatItPrintsInEveryLocale(int scale, String text) {
        Random random = new Random(scale);
        NumberOptions options = options(text);
        for (Locale locale : Cldr.allLocales()) {
            CldrFormatter formatter = in(locale);
            for (int i = 0; i < 8; i++) {
                BigDecimal value = Fixtures.decimal(random, 22, random.nextInt(scale + 1));
                String printed = formatter.number(value, options);
                assertThat(formatter.parseNumber(i % 2 == 0 ? printed : Fixtures.plain(printed), options))
                        .as("%s in %s", printed, locale)
                        .isEqualByComparingTo(value);
                if (text == null) {
                    assertThat(formatter.scan("x " + printed + " x"))
                            .as("%s in %s", printed, locale)
                            .filteredOn(BigDecimal.class::isInstance)
                            .map(part -> ((BigDecimal) part).compareTo(value))
                            .containsExactly(0);
                }
            }
        }
    }

    @Test
    void readsBackWhatAPatternPrintsInEveryLocale() {
        Random random = new Random(1);
        for (Locale locale : Cldr.allLocales()) {
            CldrFormatter formatter = in(locale);
            NumberOptions options = NumberOptions.defaults().withPattern(AgainstIcuTest.randomPattern(random));
            for (int i = 0; i < 6; i++) {
                String printed = formatter.number(Fixtures.number(random), options);
                assertThat(formatter.number(formatter.parseNumber(printed, options), options))
                        .as("%s in %s", options, locale)
                        .isEqualTo(printed);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            en | ``                      | ``
            en | no numbers              | "no numbers"
            en | 1, 2 and 3.             | 1, ", ", 2, " and ", 3, "."
            en | pages 3-5 of COVID-19   | "pages ", 3, "-", 5, " of COVID-", 19
            en | from -5 to +.5 (−2)     | "from ", -5, " to ", 0.5, " (", -2, ")"
            en | 5%-10%                  | 5, "%-", 10, "%"
            en | wait...5 end.6          | "wait...", 5, " end.", 6
            en | at 192.168.0.1 or 1,5   | "at 192.168.0.1 or 1,5"
            en | 23 100 people           | 23, " ", 100, " people"
            en | 1.5e3 and 12e4f         | 1500, " and ", 12, "e", 4, "f"
            en | 1E999999999 stays       | "1E999999999 stays"
            fr | 1 234,5 en 2020 100 fois | 1234.5, " en ", 2020, " ", 100, " fois"
            fr | 1 000 25 et 1.5         | 1000, " ", 25, " et 1.5"
            ja | 気温は-5度               | "気温は", -5, "度"
            zh | 共100，200人             | "共", 100, "，", 200, "人"
            """)
    void scans(String locale, String text, String expected) {
        assertThat(NumberExamplesTest.describe(in(locale).scan(text))).isEqualTo(expected);
    }
}
