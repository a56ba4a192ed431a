package io.cldr4j.number;

import static io.cldr4j.number.Fixtures.in;
import static io.cldr4j.number.Fixtures.options;
import static io.cldr4j.number.Fixtures.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import io.cldr4j.number.NumberOptions.CurrencyDigits;
import io.cldr4j.number.NumberOptions.CurrencySymbol;
import io.cldr4j.number.NumberOptions.Format;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberOptionsTest {

    @Test
    void typedAndNamedOptionsAreEqual() {
        NumberOptions typed = NumberOptions.defaults()
                .withFormat(Format.ACCOUNTING)
                .withCurrency(Currency.getInstance("EUR"))
                .withCurrencySymbol(CurrencySymbol.ISO)
                .withCurrencyDigits(CurrencyDigits.CASH)
                .withMaximumIntegerDigits(9)
                .withRoundingMode(RoundingMode.HALF_UP)
                .withNumberSystem("native");
        NumberOptions named = NumberOptions.of(Map.of(
                "format", "accounting",
                "currency", "eur",
                "currency-symbol", "ISO",
                "currencyDigits", CurrencyDigits.CASH,
                "maximum-integer-digits", 9L,
                "rounding-mode", "half-up",
                "number-system", "native"));
        assertThat(named).isEqualTo(typed).hasSameHashCodeAs(typed).isNotEqualTo(typed.withCurrency("USD"));
        assertThat(NumberOptions.named("short").withFractionDigits(1))
                .hasToString("NumberOptions[format=short, fractionDigits=1]");
        assertThat(NumberOptions.of(Map.of())).isSameAs(NumberOptions.defaults());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format=short & pattern=0                     | format=short           | pattern="0"
            pattern=0 & skeleton=.00                     | pattern="0"            | skeleton=".00"
            ruleSet=digits-ordinal & fractionDigits=1    | ruleSet=               | fractionDigits=1
            format=spellout & currency=EUR               | format=spellout        | currency=EUR
            format=roman & numberSystem=thai             | format=roman           | numberSystem=thai
            format=percent & currency=EUR                | format=percent         | currency=EUR
            format=long & currency=EUR & currencySymbol=iso | format=long         | currencySymbol=iso
            format=scientific & maximumIntegerDigits=2   | format=scientific      | maximumIntegerDigits=2
            format=scientific & numberSystem=hans        | format=scientific      | numberSystem=hans
            currency=CHF & currencyDigits=cash & fractionDigits=1 | fractionDigits=1 | currencyDigits=cash
            pattern=0.00 & currency=EUR                  | currency=EUR           | no currency sign
            pattern=¤¤0 & currency=EUR & currencySymbol=narrow | currencySymbol=narrow | no single currency sign
            pattern=@@ & fractionDigits=1                | fractionDigits=1       | own rounding
            pattern=0E0 & maximumIntegerDigits=1         | maximumIntegerDigits=1 | exponent
            skeleton=.00 & fractionDigits=1              | fractionDigits=1       | sets that too
            skeleton=currency/USD & currency=EUR         | currency=EUR           | sets that too
            skeleton=unit/meter & currencySymbol=iso     | currencySymbol=iso     | another unit
            currencySymbol=iso                           | currencySymbol=iso     | needs a currency
            format=accounting                            | format=accounting      | needs a currency
            pattern=¤0                                   | pattern="¤0"           | needs a currency
            currency=EUO                                 | "EUO"                  | ISO 4217
            skeleton=currency/EUO                        | "EUO"                  | ISO 4217
            pattern=euros                                | "euros"                | no 0, # or @
            pattern=¤¤¤¤¤¤0 & currency=EUR               | Invalid pattern        | more than five
            pattern=0.0.0                                | "0.0.0"                | position 3
            skeleton=compact-tiny                        | Invalid skeleton       | compact-tiny
            skeleton=usage/road                          | Invalid skeleton       | usage/road
            skeleton=numbering-system/hans               | Invalid skeleton       | algorithmic
            format=ziggurat                              | "ziggurat"             | standard, currency
            colour=red                                   | "colour"               | format, pattern
            roundingMode=nearest                         | "nearest"              | half-even
            numberSystem=klingon                         | "klingon"              | native, traditional
            ruleSet=spellout-cardinal-feminine           | ruleSet in en          | spellout-cardinal,
            fractionDigits=0 & roundingMode=unnecessary  | "1.5"                  | needs rounding
            """)
    void refusesByName(String options, String first, String second) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> in("en").number(1.5, options(options)))
                .withMessageContainingAll(first, second);
    }

    @Test
    void refusesOptionsThatContradictTheCall() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> in("en").currency(1, "EUR", options("currency=USD")))
                .withMessageContainingAll("currency=USD", "EUR");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> in("en").percent(1, options("pattern=0.0")))
                .withMessageContainingAll("pattern=", "percentage");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> in("es-419").number(1, options("currency=from-locale")))
                .withMessageContainingAll("from-locale", "es-419");
    }

    @Test
    void optionsBesideANamedFormatOverrideIt() {
        CldrFormatter formatter = Cldr.builder()
                .numberFormat("price", options("format=accounting & currency=CHF & currencyDigits=cash"))
                .numberFormat("ledger", options("format=accounting"))
                .build()
                .formatter();
        assertThat(plain(formatter.number(-1.23, options("format=price")))).isEqualTo("(CHF 1.25)");
        assertThat(formatter.number(-1.23, options("format=price & currency=EUR & fractionDigits=1")))
                .isEqualTo("(€1.2)");
        assertThat(formatter.currency(-1, "USD", options("format=price"))).isEqualTo("($1.00)");
        assertThat(formatter.currency(-1, "USD", options("format=ledger"))).isEqualTo("($1.00)");
        assertThat(plain(formatter.number(1, options("format=price & pattern=0 ¤"))))
                .isEqualTo("1 CHF");
        assertThat(formatter.parseNumber("(CHF 1.25)", options("format=price"))).isEqualByComparingTo("-1.25");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> formatter.number(1, options("format=prize")))
                .withMessageContainingAll("prize", "roman-lower, ledger, price");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            short | fractionDigits=1  | built-in
            price | pattern=0.0.0     | 0.0.0
            price | format=other      | other
            price | ruleSet=feminine  | No locale has
            """)
    void aBadNamedFormatStopsStartUp(String name, String options, String cause) {
        assertThatThrownBy(() ->
                        Cldr.builder().numberFormat(name, options(options)).build())
                .hasMessageContainingAll(name, cause);
    }

    @Test
    void theDefaultCurrencyFormatDecidesBeforeTheLocale() {
        Locale account = Locale.forLanguageTag("en-u-cf-account");
        CldrFormatter accounting =
                Cldr.builder().defaultCurrencyFormat("accounting").build().formatter();
        CldrFormatter standard =
                Cldr.builder().defaultCurrencyFormat("currency").build().formatter();
        assertThat(accounting.currency(-1, "USD")).isEqualTo("($1.00)");
        assertThat(accounting.currency(-1, "USD", options("format=currency"))).isEqualTo("-$1.00");
        assertThat(standard.withLocale(account).currency(-1, "USD")).isEqualTo("-$1.00");
        assertThat(in(account).currency(-1, "USD")).isEqualTo("($1.00)");
        assertThatThrownBy(() -> Cldr.builder().defaultCurrencyFormat("percent").build())
                .hasMessageContainingAll("percent", "currency, accounting");
    }
}
