package io.cldr4j.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.chrono.JapaneseDate;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTagsTest {

    private final Templates templates = new Templates()
            .in(Locale.ENGLISH)
            .with("day", LocalDate.of(2020, 5, 1))
            .with("month", YearMonth.of(2020, 5))
            .with("names", List.of("Ana", "Bo"))
            .with("money", "EUR");

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <i18n:currency value="5" currency="EUR"/> => €5.00
            <i18n:currency value="-5" code="${money}" format="accounting"/> => (€5.00)
            <b i18n:currency="5" i18n:code="EUR"></b> => <b>€5.00</b>
            <b i18n:currency="EUR" i18n:number="5"></b> => <b>€5.00</b>
            <i18n:percent value="0.25">a prototype</i18n:percent> => 25%
            <b i18n:percent="0.255" i18n:fraction-digits="1" class="x"></b> => <b class="x">25.5%</b>
            <i18n:unit value="5" unit="kilometer" format="long"/> => 5 kilometers
            <b i18n:unit="5" i18n:code="kilometer" i18n:format="short"></b> => <b>5 km</b>
            <b i18n:unit="day" i18n:relative="-1"></b> => <b>yesterday</b>
            <i18n:list value="${names}" type="or"/> => Ana or Bo
            <b i18n:list="${names}"></b> => <b>Ana and Bo</b>
            <i18n:interval value="${month}"/> => May 1\u2009–\u200931, 2020
            <b i18n:interval="${month}"></b> => <b>May 1\u2009–\u200931, 2020</b>
            <b i18n:interval i18n:from="${day}" i18n:to="${day.plusDays(1)}"></b> => <b>May 1\u2009–\u20092, 2020</b>
            <b data-i18n-number="1000" data-i18n-format="short"></b> => <b>1K</b>
            <i18n-number value="1000"></i18n-number> => 1,000
            <i18n-t keypath="x"></i18n-t> => <i18n-t keypath="x"></i18n-t>
            <html xmlns:i18n="https://cldr4j.io"></html> => <html></html>
            <i18n:number th:each="n : ${ {1, 2} }" th:if="${n > 1}" th:with="m=${n * 2}" value="${m}"/> => 4
            <i18n:number th:each="f : ${ {'ordinal', 'spellout'} }" value="2" format="${f}"/> => 2ndtwo
            <i18n:number th:each="n : ${ {1, 2} }" value="__${n}__0"/> => 1020
            <b i18n:number="${missing} ?: _">none</b> => <b>none</b>
            <time i18n:date="${day}" th:datetime="own"></time> => <time datetime="own">May 1, 2020</time>
            <time datetime="2000" i18n:date="${missing}">x</time> => <time></time>
            """)
    void writes(String template, String page) {
        assertThat(templates.html(template)).isEqualTo(page);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "number",
                "currency",
                "percent",
                "date",
                "time",
                "date-time",
                "relative",
                "interval",
                "unit",
                "list"
            })
    void nullPrintsNothing(String tag) {
        String code = tag.equals("currency") || tag.equals("unit") ? " i18n:code=\"${missing}\"" : "";
        assertThat(templates.html("<i18n:" + tag + " value=\"${missing}\"" + code + "/>"))
                .isEmpty();
        assertThat(templates.html("<b i18n:" + tag + "=\"${missing}\"" + code + ">x</b>"))
                .isEqualTo("<b></b>");
    }

    static Stream<Arguments> moments() {
        return Stream.of(
                Arguments.of(LocalDate.of(2020, 5, 1), "2020-05-01"),
                Arguments.of(JapaneseDate.of(2020, 5, 1), "2020-05-01"),
                Arguments.of(java.sql.Date.valueOf("2020-05-01"), "2020-05-01"),
                Arguments.of(YearMonth.of(2020, 5), "2020-05"),
                Arguments.of(LocalDateTime.parse("2020-05-01T10:15:30.123456"), "2020-05-01T10:15:30.123"),
                Arguments.of(Instant.parse("2020-05-01T10:15:00.000001Z"), "2020-05-01T10:15:00Z"),
                Arguments.of(new Date(0), "1970-01-01T00:00:00Z"),
                Arguments.of(ZonedDateTime.parse("2020-05-01T10:15+01:00[Europe/Lisbon]"), "2020-05-01T10:15+01:00"));
    }

    @ParameterizedTest
    @MethodSource("moments")
    void aTimeElementGetsItsDatetime(Object value, String datetime) {
        assertThat(templates.with("value", value).html("<time datetime=\"2000\" i18n:date=\"${value}\">x</time>"))
                .startsWith("<time datetime=\"" + datetime + "\">");
    }

    @Test
    void soDoesOneThatShowsATime() {
        assertThat(templates.with("value", LocalTime.of(16, 5)).html("<time i18n:time=\"${value}\"></time>"))
                .isEqualTo("<time datetime=\"16:05\">4:05:00\u202fPM</time>");
    }

    @Test
    void outputIsEscapedAndNeverEvaluated() {
        templates.with("names", List.of("<b>[[${7*7}]]", "[(${7*7})]&"));
        String text = "&lt;b&gt;[[${7*7}]] and [(${7*7})]&amp;";
        assertThat(templates.html("<i18n:list value=\"${names}\"/>")).isEqualTo(text);
        assertThat(templates.html("<p th:inline=\"text\" i18n:list=\"${names}\"></p>"))
                .isEqualTo("<p>" + text + "</p>");
    }

    @Test
    void outsideARequestTheSwitcherUsesTheQueryAndThereAreNoAlternates() {
        String items = "<li><a href=\"?lang=en\" hreflang=\"en\" lang=\"en\" dir=\"ltr\" aria-current=\"true\">English";
        assertThat(templates.html("<i18n:switcher/>")).startsWith("<ul class=\"i18n-switcher\">" + items);
        assertThat(templates.html("<ol i18n:switcher><li>x</li></ol>")).startsWith("<ol>" + items);
        assertThat(templates.html("<i18n:hreflang/><link i18n:hreflang>")).isEmpty();
    }

    @Test
    void worksInXml() {
        assertThat(templates.render("feed.xml", "<a><i18n:number value=\"1000\"/><b i18n:list=\"${names}\"/></a>"))
                .isEqualTo("<a>1,000<b>Ana and Bo</b></a>");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <i18n:number value="1" format="acounting"/> => accounting
            <i18n:number value="${missing}" digits="2"/> => fractionDigits
            <b i18n:date="${day}" i18n:format="huge"></b> => full
            <i18n:list value="${names}" type="${money}"/> => and, or, unit
            <i18n:datetime value="${day}"/> => date, time, date-time
            <i18n:switcher class="menu"/> => write <ul i18n:switcher
            <i18n:number/> => The value to format is missing
            <i18n:currency value="1"/> => The currency is missing
            <i18n:currency value="1" currency="${missing}"/> => Expected a currency
            <i18n:interval value="${day}" from="${day}"/> => Give from and to
            <b i18n:number="1" i18n:value="2"></b> => The value is given twice
            <i18n:number value="${money}"/> => Expected a number, but got the String "EUR"
            <i18n:date value="1"/> => Expected a java.time value, a Date or a Calendar
            """)
    void anErrorNamesTheTemplateTheLineAndWhatIsValid(String tag, String cause) {
        assertThatThrownBy(() -> templates.html("<p>\n\n" + tag + "</p>"))
                .hasMessageContainingAll(cause, "\"page.html\" - line 3");
    }
}
