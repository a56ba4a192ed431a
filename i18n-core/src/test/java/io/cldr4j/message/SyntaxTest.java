package io.cldr4j.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.cldr4j.Cldr;
import io.cldr4j.Translator;
import io.cldr4j.number.NumberOptions;
import io.cldr4j.time.DateTimeOptions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SyntaxTest {

    private static final Instant NOW = Instant.parse("2020-05-30T03:52:56Z");
    private static final String SEATS = "{x, plural, =0 {none} one {# seat} other {# seats}}";

    private static final ArgumentType SHOUT = new ArgumentType() {
        @Override
        public String name() {
            return "shout";
        }

        @Override
        public String format(Object value, String style, Locale locale) {
            return value.toString().toUpperCase(locale) + style;
        }
    };

    private final Translator tr = Cldr.builder()
            .timeZone(ZoneId.of("Europe/Berlin"))
            .numberFormat("price", NumberOptions.named("accounting").withCurrency("EUR"))
            .dateFormat("ticket", DateTimeOptions.of(Map.of("skeleton", "MMMEd")))
            .argumentType(SHOUT)
            .build()
            .translator()
            .withLocale(Locale.US)
            .withClock(Clock.fixed(NOW, ZoneOffset.UTC));

    static Stream<?> selections() {
        return Stream.of(
                arguments(SEATS, 0, "none"),
                arguments(SEATS, 1L, "1 seat"),
                arguments(SEATS, -1, "-1 seat"),
                arguments(SEATS, 1.0004, "1 seat"),
                arguments(SEATS, new BigDecimal("1.50"), "1.5 seats"),
                arguments(SEATS, BigInteger.ONE, "1 seat"),
                arguments(SEATS, Long.MAX_VALUE, "9,223,372,036,854,775,807 seats"),
                arguments(SEATS, Double.NaN, "NaN seats"),
                arguments("{x, plural, one {a star} other {{x, number, ::.0} stars}}", 1, "1.0 stars"),
                arguments("{x, plural, one {a star} other {{x, number, integer} stars}}", 1.2, "a star"),
                arguments("{x, plural, one {a star} other {{x, number, short} stars}}", 1000, "1K stars"),
                arguments("{x, plural, offset:1 =1 {you} one {you and # more} other {# of {x}}}", 2, "you and 1 more"),
                arguments("{x, plural, offset:1 =1 {you} one {you and # more} other {# of {x}}}", 5, "4 of 5"),
                arguments("{x, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}", 1023, "1,023rd"),
                arguments("{x, select, monday {ugh} other {fine}}", DayOfWeek.MONDAY, "ugh"),
                arguments("{x, select, true {on} other {off}}", true, "on"),
                arguments("{x, select, a {A} other {#}}", null, "#"),
                arguments("{x, choice, 0#none|1#one|1<{x} files}", 1, "one"),
                arguments("{x, choice, 0#none|1#one|1<{x} files}", 1.5, "1.5 files"));
    }

    static Stream<?> values() {
        return Stream.of(
                arguments("{x}", 1234.5678, "1,234.568"),
                arguments("{x, number, percent}", 0.25, "25%"),
                arguments("{x, number, currency}", 5, "$5.00"),
                arguments("{x, number, ::currency/EUR}", 5, "€5.00"),
                arguments("{x,number,#.#}", 1234.56, "1234.6"),
                arguments("{x,number,0}", 1234.56, "1235"),
                arguments("{x, number, price}", -5, "(€5.00)"),
                arguments("{x, spellout}", 21, "twenty-one"),
                arguments("{x, spellout, %spellout-ordinal}", 21, "twenty-first"),
                arguments("{x, ordinal}", 21, "21st"),
                arguments("{x, duration}", 3661, "1:01:01"),
                arguments("{x, duration, long}", Duration.ofMinutes(61), "1 hour, 1 minute"),
                arguments("{x}", LocalDate.of(2020, 5, 30), "May 30, 2020"),
                arguments("{x}", NOW, "May 30, 2020, 5:52:56\u202fAM"),
                arguments("{x}", Date.from(NOW), "May 30, 2020, 5:52:56\u202fAM"),
                arguments("{x}", java.sql.Date.valueOf("2020-05-30"), "May 30, 2020"),
                arguments("{x, date, long}", NOW, "May 30, 2020"),
                arguments("{x, date}", NOW.toEpochMilli(), "May 30, 2020"),
                arguments("{x, time, short}", NOW, "5:52\u202fAM"),
                arguments("{x, date, ::MMMdHm}", NOW, "May 30, 05:52"),
                arguments("{x,date,dd.MM.yyyy HH:mm}", NOW, "30.05.2020 05:52"),
                arguments("{x, date, yyyy}", NOW, "2020"),
                arguments("{x, date, ticket}", NOW, "Sat, May 30"),
                arguments("{x, relative}", LocalDate.of(2020, 5, 29), "yesterday"),
                arguments("{x, relative, short unit=month}", 3, "in 3 mo."),
                arguments("{x, list}", List.of("a", "b", 1000), "a, b, and 1,000"),
                arguments("{x, list, or}", new String[] {"a", "b"}, "a or b"),
                arguments("{x, list}", new int[] {1, 2000}, "1 and 2,000"),
                arguments("{x, unit, kilometer long}", 5, "5 kilometers"),
                arguments("{x, shout, !}", "hi", "HI!"));
    }

    @Test
    void tellsAnotherLibrarysTypeOfTheSameName() {
        record Duration() {}
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tr.t("{x, duration}", "x", new Duration()))
                .withMessageContaining("must be a Duration, but is the " + Duration.class.getName());
    }

    static Stream<?> apostrophes() {
        return Stream.of(
                arguments("It's ready, {x}", "Kip", "It's ready, Kip"),
                arguments("It''s '{'{x}'}'", "Kip", "It's {Kip}"),
                arguments("Carte d'{x}", "Oslo", "Carte d'Oslo"),
                arguments("Open '{x}' or '{y}'", "a.txt", "Open 'a.txt' or {y}"),
                arguments("d'{x} et l'{x}", "a", "d'a et l'a"),
                arguments("{x, plural, one {d'{x}} other {l'{x}}}", 2, "l'2"),
                arguments("{x, plural, other {'#' is #}}", 2, "# is 2"),
                arguments("Type '{y}'", "unused", "Type {y}"));
    }

    @ParameterizedTest
    @MethodSource({"selections", "values", "apostrophes"})
    void prints(String message, Object value, String expected) {
        assertThat(tr.t(message, "x", value)).isEqualTo(expected);
    }

    @Test
    void takesNumberedArguments() {
        assertThat(tr.t("{1} {0}", Map.of("0", "a", "1", "b"))).isEqualTo("b a");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Hello {x|does not parse",
                "{x, plural, one {a}}|other",
                "{x, number, 0.0.0}|0.0.0",
                "{x, list, sideways}|narrow",
                "{x, unit}|unit is missing",
                "{x, number}|must be a Number, but is the String \"text\"",
                "{x, date}|must be a date",
                "{y}|needs the argument \"y\""
            })
    void namesTheMessageAndTheFault(String message, String fault) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tr.t(message, "x", "text"))
                .withMessageContainingAll(message, fault);
    }

    @Test
    void refusesArgumentsThatAreNoPairs() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tr.t("{x}", "Kip"))
                .withMessageContaining("\"Kip\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tr.t("{x}", 5, "x"))
                .withMessageContaining("name");
    }

    @Test
    void refusesAnArgumentTypeThatExists() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Cldr.builder().argumentType(SHOUT).argumentType(SHOUT))
                .withMessageContaining("shout");
    }

    @Test
    void refusesAMessagePastTheLimits() {
        assertThat(tr.t(nested(32), "x", 1)).isEqualTo("deep");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tr.t(nested(33), "x", 1))
                .withMessageContaining("32");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tr.t("{x,choice,0#".repeat(5_400), "x", 1))
                .withMessageContaining("more than 256");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tr.t("x".repeat(65_537)))
                .withMessageContaining("65536");
    }

    private static String nested(int depth) {
        return "{x, select, other {".repeat(depth) + "deep" + "}}".repeat(depth);
    }
}
