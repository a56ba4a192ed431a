package io.cldr4j.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import io.cldr4j.I18n;
import io.cldr4j.Translator;
import io.cldr4j.number.NumberOptions;
import io.cldr4j.thymeleaf.internal.expression.I18nExpressions;
import java.lang.reflect.Method;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.Currency;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionObjectTest {

    private static final Instant NOON = Instant.parse("2020-05-01T12:00:00Z");

    private final Templates templates = new Templates()
            .with("noon", NOON)
            .with("day", LocalDate.of(2020, 5, 1))
            .with("month", YearMonth.of(2020, 5))
            .with("utilDate", Date.from(NOON))
            .with("sqlDate", java.sql.Date.valueOf("2020-05-01"))
            .with("sqlTime", java.sql.Time.valueOf("16:05:00"))
            .with("timestamp", java.sql.Timestamp.from(NOON))
            .with("calendar", GregorianCalendar.from(NOON.atZone(ZoneId.of("Asia/Tokyo"))))
            .with("clock", Clock.fixed(NOON.plusSeconds(7200), ZoneOffset.UTC))
            .with("duration", Duration.ofMinutes(90))
            .with("period", Period.ofDays(3))
            .with("euro", Currency.getInstance("EUR"))
            .with("typed", NumberOptions.named("ordinal"))
            .with("names", List.of("Ana", "Bo"))
            .with("digits", new int[] {1, 2000})
            .with("soldOut", I18n.message("Sold out"))
            .with("welcome", I18n.message("Hello <b>{guest}</b>"));

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            t('Hello') => Hallo
            translate('Hello') => Hallo
            t('Hello {guest}!', {guest: 'Ana'}) => Hallo Ana!
            t('Hello {guest}!', 'guest', 'Ana') => Hallo Ana!
            t('{a} {b}', 'a', 1000, 'b', names) => 1.000 [Ana, Bo]
            t('{a}', 'a', names) => [Ana, Bo]
            t('{0}', {0: 'x'}) => x
            t(soldOut) => Ausverkauft
            t('It''s {x}', {x: soldOut}) => It's Ausverkauft
            message('Hello') => Hallo
            note('A verb').context('menu').t('Open') => Öffnen
            domain('photos').t('Open') => Foto öffnen
            html('Hello <b>{guest}</b>', {guest: '<i>'}) => Hallo <b>&lt;i&gt;</b>
            html(welcome, 'guest', 'Ana') => Hallo <b>Ana</b>
            withLocale('en').t('Hello') => Hello
            withLocale('en_IN').number(1234567) => 12,34,567
            withZone('Asia/Tokyo').time(noon, 'short') => 21:00
            withZone('Asia/Tokyo').t('{x, time, short}', {x: noon}) => 21:00
            withClock(clock).relative(noon) => vor 2 Stunden
            number(2, typed) => 2.
            currency(5, euro) => 5,00\u00a0€
            currency(5, 'EUR', {'fraction-digits': 0}) => 5\u00a0€
            percent(0.25) => 25\u00a0%
            range(1, 1000) => 1–1.000
            dateTime(utilDate) => 01.05.2020, 12:00:00
            dateTime(timestamp) => 01.05.2020, 12:00:00
            dateTime(calendar) => 01.05.2020, 21:00:00
            date(sqlDate, 'long') => 1. Mai 2020
            time(sqlTime) => 16:05:00
            relative(-90) => vor 2 Minuten
            relative(1, {unit: 'day'}) => morgen
            withLocale('en').interval(month) => May 1\u2009–\u200931, 2020
            withLocale('en').interval(month, 'short') => 5/1/2020\u2009–\u20095/31/2020
            withLocale('en').interval(sqlDate, day.plusDays(1)) => May 1\u2009–\u20092, 2020
            withLocale('en').interval(day, null) => May 1, 2020\u2009–
            unit(5, 'kilometer', 'long') => 5 Kilometer
            duration(duration, 'long') => 1 Stunde, 30 Minuten
            duration(period, 'long') => 3 Tage
            list(names, {type: 'or'}) => Ana oder Bo
            list(digits) => 1 und 2.000
            list({soldOut}) => Ausverkauft
            parseDate('01.05.2020') => 2020-05-01
            parseTime('16:05', 'short') => 16:05
            languageName('fr') => Französisch
            regionName('FR') => Frankreich
            currencyName(euro) => Euro
            regionNames()['FR'] => Frankreich
            currencyNames()['CHF'] => Schweizer Franken
            languageNames()['fr'] => Französisch
            withClock(clock).zoneNames()['Europe/Vienna'] => Wien (GMT+02:00)
            greatestDifference(day, day.plusMonths(1)) => MONTH
            locale => de
            zone => Z
            language => de
            direction => ltr
            withLocale('ar-EG-u-nu-latn').language => ar-EG
            withLocale('ar').direction => rtl
            withLocale('pa-Arab').direction => rtl
            """)
    void gives(String call, String text) {
        assertThat(templates.value("#i18n." + call)).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(classes = {Translator.class, CldrFormatter.class})
    void hasEveryCallOf(Class<?> facade) {
        assertThat(I18nExpressions.class.getMethods())
                .extracting(Method::getName)
                .containsAll(
                        Arrays.stream(facade.getMethods()).map(Method::getName).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t(x)",
                "html(x)",
                "number(x)",
                "currency(x, x)",
                "percent(x)",
                "range(1, x)",
                "date(x, 'long')",
                "time(x)",
                "dateTime(x)",
                "relative(x)",
                "interval(x)",
                "interval(x, x)",
                "interval(x, 'long')",
                "unit(x, 'meter')",
                "duration(x)",
                "list(x)",
                "parseNumber(x)",
                "languageName(x)",
                "zoneName(x)"
            })
    void nullPrintsNothing(String call) {
        assertThat(templates.value("#i18n." + call)).isEmpty();
    }

    @Test
    void theLocaleIsTheTemplatesNotTheThreads() {
        assertThat(I18n.withLocale(Locale.FRENCH, () -> templates.value("#i18n.t('Hello') + #i18n.number(1000)")))
                .isEqualTo("Hallo1.000");
    }

    @Test
    void aMapOfOptionsMayChangeBetweenRenderings() {
        Map<String, Object> options = new HashMap<>(Map.of("fractionDigits", 1));
        assertThat(templates.with("options", options).value("#i18n.number(1, options)"))
                .isEqualTo("1,0");
        options.put("fractionDigits", 2);
        assertThat(templates.renderAgain("value.txt")).isEqualTo("1,00");
    }

    @Test
    void worksWithTheSpelCompiler() {
        templates.engine().setEnableSpringELCompiler(true);
        templates.with("rows", Collections.nCopies(300, 1000));
        assertThat(templates.html(
                        "<th:block th:each=\"n : ${rows}\" th:text=\"${#i18n.number(n) + #i18n.t('Hello')}\"/>"))
                .isEqualTo("1.000Hallo".repeat(300));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            number(1, 'acounting') => accounting
            number(missing, {digits: 2}) => fractionDigits
            date(day, {format: 'huge'}) => full
            number(1, 2) => are not a format's name, a map or NumberOptions
            number('1.5') => Expected a number, but got the String "1.5"
            relative(1.5) => Expected a whole number
            duration(5) => Expected a Duration or a Period
            list('a') => Expected a collection or an array
            t('Hello {guest}!') => guest
            t('Hello {guest}!', 'Ana') => Expected a map of arguments
            withLocale('(x').t('Hello') => Expected a locale's name
            withZone('Mars').zone => Expected a time zone
            """)
    void anErrorNamesTheTemplateTheLineAndWhatIsValid(String call, String cause) {
        assertThatThrownBy(() -> templates.html("<p>\n[[${#i18n." + call + "}]]</p>"))
                .hasMessageContainingAll(cause, "\"page.html\" - line 2");
    }

    @Test
    void aCallToAProviderThatIsOffNamesTheProperty() {
        Templates numbersOnly =
                new Templates(new CldrDialect(Cldr.builder().providers("number").build()));
        assertThatThrownBy(() -> numbersOnly.value("#i18n.t('Hello')"))
                .hasMessageContainingAll("cldr.providers", "\"value.txt\" - line 1");
    }

    @Test
    void theMenuNamesEachLanguageInItselfAndMarksTheNearest() {
        Cldr cldr =
                Cldr.builder().locales("en", "fr-*", "ru", "ar").pseudo(true).build();
        assertThat(new Templates(new CldrDialect(cldr))
                        .in(Locale.CANADA_FRENCH)
                        .value("#i18n.languages.![name + (current ? '*' : '') + ' ' + direction]"))
                .isEqualTo("[English ltr, Français* ltr, Русский ltr, العربية rtl,"
                        + " Pseudo ltr, Pseudo (HTML) ltr, Pseudo (RTL) rtl]");
    }
}
