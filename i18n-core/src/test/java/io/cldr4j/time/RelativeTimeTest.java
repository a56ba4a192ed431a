package io.cldr4j.time;

import static io.cldr4j.time.Fixtures.in;
import static io.cldr4j.time.Fixtures.map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.ibm.icu.text.RelativeDateTimeFormatter;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import io.cldr4j.Translator;
import io.cldr4j.testing.Example;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.Chronology;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The clock stands at 00:30 UTC on Saturday, 30 May 2020. */
class RelativeTimeTest {

    private final CldrFormatter en = in("en");

    private static TemporalAccessor value(String text) {
        return new Example("relative", Locale.ROOT, text, Map.of(), "").temporal();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2020-05-30T00:30Z       |                                | now
            2020-05-29T23:30Z       |                                | 1 hour ago
            2020-05-29T23:30Z       | unit=day                       | yesterday
            2020-05-29T23:30Z       | unit=day & zone=Europe/Berlin  | today
            2020-05-28T23:30Z       |                                | 2 days ago
            2020-05-30T03:29:59.9Z  |                                | in 3 hours
            2020-05-30T03:30        | zone=Europe/Berlin             | in 1 hour
            2020-05-30T23:55Z       | relativeTo=2020-05-30T00:05Z   | in 24 hours
            2020-05-30              |                                | today
            2020-05-30              | zone=America/New_York          | tomorrow
            2020-05-24              |                                | 6 days ago
            2020-05-23              |                                | last week
            2020-05-31              | unit=week                      | next week
            2020-06-03              | unit=wednesday                 | next Wednesday
            2020-05-27              | unit=wednesday                 | this Wednesday
            2020-06-01              | unit=month                     | next month
            2020-04-30              |                                | last month
            2020-03-31              |                                | 2 months ago
            2020-03-31              | unit=quarter                   | last quarter
            2019-12-31              |                                | 5 months ago
            2019-12-31              | unit=year                      | last year
            2018-12-31              |                                | 1 year ago
            2020-05-31              | numeric=always & numberSystem=thai | in ๑ day
            2020-06-02              | unit=hour & relativeTo=2020-05-30 | in 72 hours
            2020-06-02T01:00Z       | relativeTo=2020-05-30          | in 3 days
            2020-06-07              |                                | in 1 week
            2020-07-01              |                                | in 1 month
            2020-07-01              | unit=month                     | in 1 month
            2020-06-01              | unit=month & numeric=always    | in 0 months
            2020-01-01              | relativeTo=2021-12-31 & numeric=always | 2 years ago
            2020-10-01              | relativeTo=2020-06-30 & unit=quarter | in 1 quarter
            2020-12-31              | relativeTo=2020-01-01          | in 12 months
            2022-01                 | relativeTo=2020-12             | in 1 year
            2020-05-30T00:29:59.8Z  | numeric=always                 | 0 seconds ago
            2020-05-30T00:10Z       | unit=day & numeric=always      | 0 days ago
            2020-05-30T00:50Z       | unit=day & numeric=always      | in 0 days
            2020-05-29              | unit=year & numeric=always     | 0 years ago
            2020-04                 |                                | last month
            2022-04                 |                                | in 2 years
            2021                    |                                | next year
            00:45                   |                                | in 15 minutes
            09:00                   | relativeTo=10:00               | 1 hour ago
            2020-03-29T04:00        | relativeTo=2020-03-29T01:00 & zone=Europe/Berlin | in 3 hours
            2020-03-29T04:00        | relativeTo=2020-03-29T00:00Z & zone=Europe/Berlin | in 2 hours
            """)
    void measuresFromTheClockOrTheOrigin(String value, String options, String expected) {
        assertThat(en.relative(value(value), RelativeOptions.of(map(options)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            59       |             | in 59 seconds
            -90      |             | 2 minutes ago
            150      |             | in 2 minutes
            3599     |             | in 1 hour
            86400    |             | tomorrow
            -90000   |             | 2 days ago
            1209600  |             | in 2 weeks
            31536000 |             | next year
            300      | format=narrow | in 5m
            """)
    void choosesAUnitForSeconds(long seconds, String options, String expected) {
        assertThat(en.relative(seconds, RelativeOptions.of(map(options)))).isEqualTo(expected);
        assertThat(en.relative(Duration.ofSeconds(seconds), RelativeOptions.of(map(options))))
                .isEqualTo(expected);
    }

    /** Each number is checked by adding it to the origin with {@code java.time}, in the reader's calendar. */
    @ParameterizedTest
    @CsvSource({"en, ISO", "en-GB, ISO", "en-u-ca-islamic-umalqura, Hijrah-umalqura"})
    void aNumberIsWithinHalfAUnitAndInTheRightTense(String locale, String calendar) {
        Pattern counted = Pattern.compile("(?:in )?(\\d+) (week|month|year)s?( ago)?");
        List<String> units = List.of("", " & unit=week", " & unit=month", " & unit=year");
        Random random = new Random(29);
        int checked = 0;
        for (int i = 0; i < 5000; i++) {
            ChronoLocalDate origin = Chronology.of(calendar).dateEpochDay(random.nextInt(15_000, 25_000));
            int days = random.nextInt(1, 1 << random.nextInt(2, 13)) * (random.nextBoolean() ? 1 : -1);
            ChronoLocalDate value = origin.plus(days, ChronoUnit.DAYS);
            String options = (random.nextBoolean() ? "numeric=auto" : "numeric=always") + units.get(random.nextInt(4));
            String text =
                    in(locale).relative(value, RelativeOptions.of(map(options)).withRelativeTo(origin));
            Matcher number = counted.matcher(text);
            if (number.matches()) {
                checked++;
                ChronoUnit unit = ChronoUnit.valueOf(number.group(2).toUpperCase(Locale.ROOT) + "S");
                long said = Long.parseLong(number.group(1)) * Integer.signum(days);
                // Months differ in length, which moves the middle of one by up to three days.
                long tolerance = unit.getDuration().toDays() / 2 + (unit == ChronoUnit.WEEKS ? 0 : 3);

                assertThat(number.group(3) != null)
                        .as("%s for %d days", text, days)
                        .isEqualTo(days < 0);
                assertThat(origin.plus(said, unit).until(value, ChronoUnit.DAYS))
                        .as("%s for %d days from %s", text, days, origin)
                        .isBetween(-tolerance, tolerance);
            }
        }
        assertThat(checked).isGreaterThan(2000);
    }

    @Test
    void thePastStaysPastInEveryLocale() {
        RelativeOptions minutes = RelativeOptions.of(map("unit=minute & numeric=always"));
        for (Locale locale : Cldr.allLocales()) {
            assertThat(in(locale).relative(Duration.ofSeconds(-20), minutes))
                    .isEqualTo(RelativeDateTimeFormatter.getInstance(locale)
                            .format(
                                    0,
                                    RelativeDateTimeFormatter.Direction.LAST,
                                    RelativeDateTimeFormatter.RelativeUnit.MINUTES));
        }
    }

    @Test
    void aFractionInAMessageKeepsItsTense() {
        String message = "{n, relative, unit=hour numeric=always}";
        Translator translator = Cldr.builder().build().translator().withLocale(Locale.ENGLISH);

        assertThat(translator.t(message, "n", -0.3)).isEqualTo("0 hours ago");
        assertThat(translator.t(message, "n", 0.3)).isEqualTo("in 0 hours");
        assertThat(translator.t(message, "n", -1.7)).isEqualTo("2 hours ago");
    }

    @Test
    void aDurationIsMeasuredInTheUnit() {
        assertThat(en.relative(Duration.ofDays(2), RelativeOptions.of(map("unit=hour"))))
                .isEqualTo("in 48 hours");
        assertThat(en.relative(Duration.ofHours(-1), RelativeOptions.of(map("unit=day"))))
                .isEqualTo("yesterday");
        assertThat(en.relative(Duration.ofDays(3), RelativeOptions.of(map("relativeTo=2020-01-30 & unit=month"))))
                .isEqualTo("next month");
    }

    @Test
    void aDayOfTwentyFiveHoursIsStillOneDay() {
        RelativeOptions days = RelativeOptions.defaults()
                .withUnit(RelativeOptions.Unit.DAY)
                .withRelativeTo(Instant.parse("2020-10-25T22:50:00Z"));

        assertThat(en.withZone(ZoneId.of("Europe/Berlin")).relative(Instant.parse("2020-10-24T22:10:00Z"), days))
                .isEqualTo("today");
    }

    @Test
    void weeksAndMonthsAreThoseOfTheReader() {
        assertThat(in("en-GB").relative(value("2020-05-31"), RelativeOptions.of(map("unit=week"))))
                .isEqualTo("this week");
        // The Persian month began on 21 May, and the Hebrew year 5781 on 19 September.
        assertThat(in("en-u-ca-persian").relative(value("2020-05-20"), RelativeOptions.of(map("unit=month"))))
                .isEqualTo("last month");
        assertThat(in("en-u-ca-hebrew").relative(value("2020-09-19"), RelativeOptions.of(map("unit=year"))))
                .isEqualTo("next year");
        assertThat(in("en-u-ca-hebrew").relative(value("2020-09-19"))).isEqualTo("in 4 months");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2020-05-31 | unit=hour             | has no time of day
            --05-31    |                       | has no year
            10:00      | unit=day              | has no date
            10:00      | relativeTo=2020-05-30 | has no year
            2020-05-31 | relativeTo=soon       | ISO text
            2020-05-31 | format=medium         | standard, long, short, narrow
            """)
    void refusesWhatItCannotCount(String value, String options, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> en.relative(value(value), RelativeOptions.of(map(options))))
                .withMessageContaining(cause);
    }

    @Test
    void refusesAmountsThatItWouldPrintWrongly() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> en.relative(Long.MIN_VALUE))
                .withMessageContaining("beyond the last year");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> en.relative(Long.MAX_VALUE, RelativeOptions.of(map("unit=day"))))
                .withMessageContaining("the limit is");
    }
}
