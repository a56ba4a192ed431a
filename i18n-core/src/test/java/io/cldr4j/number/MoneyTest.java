package io.cldr4j.number;

import static io.cldr4j.number.Fixtures.in;
import static io.cldr4j.number.Fixtures.options;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.cldr4j.Cldr;
import io.cldr4j.Translator;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.javamoney.moneta.CurrencyUnitBuilder;
import org.javamoney.moneta.FastMoney;
import org.joda.money.BigMoney;
import org.joda.money.CurrencyUnit;
import org.joda.money.Money;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MoneyTest {

    private static final Translator TRANSLATOR = Cldr.builder()
            .numberFormat("price", options("format=accounting & currency=USD"))
            .build()
            .translator()
            .withLocale(Locale.US);

    static Stream<Object> debts() {
        return Stream.of(
                org.javamoney.moneta.Money.of(new BigDecimal("-1234.5"), "EUR"),
                FastMoney.of(new BigDecimal("-1234.5"), "EUR"),
                Money.parse("EUR -1234.50"),
                BigMoney.parse("EUR -1234.5"));
    }

    @ParameterizedTest
    @MethodSource("debts")
    void printsInItsOwnCurrency(Object debt) {
        assertThat(in("de").money(debt)).isEqualTo("-1.234,50\u00a0€");
        assertThat(in("en-US-u-cu-jpy").money(debt, options("currencySymbol=name")))
                .isEqualTo("-1,234.50 euros");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> in("en").money(debt, options("currency=USD")))
                .withMessageContainingAll("currency=USD", "EUR");
    }

    @ParameterizedTest
    @MethodSource("debts")
    void isAMessageArgument(Object debt) {
        Map.of(
                        "{x}", "-€1,234.50",
                        "{x, number}", "-€1,234.50",
                        "{x, number, currency}", "-€1,234.50",
                        "{x, number, integer}", "-€1,234",
                        "{x, number, price}", "(€1,234.50)",
                        "{x, number, ::currency/EUR .0}", "-€1,234.5",
                        "{x, number, ::compact-short}", "-€1.2K",
                        "{x, number,0.0¤}", "-1234.5€")
                .forEach((message, text) ->
                        assertThat(TRANSLATOR.t(message, "x", debt)).as(message).isEqualTo(text));
        assertThat(TRANSLATOR.t("{x, list}", "x", List.of(debt, debt))).isEqualTo("-€1,234.50 and -€1,234.50");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TRANSLATOR.t("{x, number, ::currency/USD}", "x", debt))
                .withMessageContainingAll("USD", "EUR");
    }

    @Test
    void losesNoDigit() {
        BigDecimal large = new BigDecimal("123456789012345678901234567890.12");
        String text = "$123,456,789,012,345,678,901,234,567,890.12";
        assertThat(in("en").money(org.javamoney.moneta.Money.of(large, "USD"))).isEqualTo(text);
        assertThat(in("en").money(Money.of(CurrencyUnit.USD, large))).isEqualTo(text);
    }

    @Test
    void aCurrencyThatCldrLacksIsRefusedButKeepsItsOwnTextInAMessage() {
        Object coins = org.javamoney.moneta.Money.of(
                2, CurrencyUnitBuilder.of("COIN", "test").build());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> in("en").money(coins))
                .withMessageContaining("COIN");
        assertThat(TRANSLATOR.t("{x}", "x", coins)).isEqualTo(coins.toString());
    }

    @Test
    void aPlainNumberIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> in("en").money(5))
                .withMessageContainingAll("MonetaryAmount", "Integer", "needs a currency");
    }
}
