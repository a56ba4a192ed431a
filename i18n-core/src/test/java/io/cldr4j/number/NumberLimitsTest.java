package io.cldr4j.number;

import static io.cldr4j.number.Fixtures.in;
import static io.cldr4j.number.Fixtures.options;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.cldr4j.CldrFormatter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberLimitsTest {

    private final CldrFormatter english = in("en");

    @ParameterizedTest
    @ValueSource(strings = {"", "currency=EUR", "format=short", "format=spellout", "pattern=0.05", "numberSystem=hans"})
    void refusesNumbersPastTheLimits(String options) {
        for (Number value : List.<Number>of(
                new BigDecimal("1E1001"),
                new BigDecimal("1E-999999999"),
                new BigDecimal(BigInteger.ONE, Integer.MIN_VALUE),
                new BigDecimal("0." + "1".repeat(1_001)),
                BigInteger.ONE.shiftLeft(50_000_000))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> english.number(value, options(options)))
                    .withMessageContaining("limit is 1000");
        }
    }

    @Test
    void printsAndReadsNumbersAtTheLimits() {
        NumberOptions scientific = options("format=scientific");
        for (String text : List.of("1E1000", "-1E-1000", "9".repeat(1_000), "0E999999999")) {
            BigDecimal value = new BigDecimal(text);
            assertThat(english.parseNumber(english.number(value, scientific))).isEqualByComparingTo(value);
        }
        BigDecimal largest = new BigDecimal("1E1000");
        assertThat(english.parseNumber(english.number(largest))).isEqualByComparingTo(largest);
    }

    @Test
    void refusesTextPastTheLimits() {
        for (String text :
                List.of("1E1001", "1E-1001", "1E" + "9".repeat(50), "7".repeat(1_001), " ".repeat(4_000) + 1)) {
            assertThatExceptionOfType(NumberParseException.class)
                    .isThrownBy(() -> english.parseInteger(text))
                    .withMessageContaining("limit");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fractionDigits=101",
                "fractionDigits=-1",
                "maximumIntegerDigits=0",
                "skeleton=scale/1E999999999",
                "skeleton=scale/0",
                "skeleton=precision-increment/1E-999999999"
            })
    void refusesOptionValuesPastTheLimits(String options) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> english.number(1, options(options)))
                .withMessageContaining("100");
    }

    @Test
    void refusesLongPatternsInAShortMessageOfOneLine() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NumberOptions.defaults().withPattern("0\n".repeat(501)))
                .withMessageContaining("limit is 1000")
                .withMessageNotContaining("\n")
                .satisfies(error -> assertThat(error.getMessage()).hasSizeLessThan(300));
    }

    /** Each of these would take hours if a failed number were read again from its next digit. */
    @ParameterizedTest
    @ValueSource(strings = {"1", "1,", "1.", "1_", " 000", "1E", "-\u200e"})
    void scansEndlessNumbersInOnePass(String piece) {
        String text = "1" + piece.repeat(300_000);
        assertThat(in("fr").scan(text)).last().isInstanceOf(String.class);
    }
}
