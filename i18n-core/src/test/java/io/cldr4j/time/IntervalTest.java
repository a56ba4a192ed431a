package io.cldr4j.time;

import static io.cldr4j.time.Fixtures.in;
import static io.cldr4j.time.Fixtures.map;
import static io.cldr4j.time.Fixtures.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import io.cldr4j.testing.Example;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.chrono.HijrahDate;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.data.domain.Range;
import org.threeten.extra.Interval;
import org.threeten.extra.LocalDateRange;

class IntervalTest {

    private static final LocalDate FIRST = LocalDate.of(2020, 1, 1);
    private static final LocalDate TWELFTH = LocalDate.of(2020, 1, 12);

    private final CldrFormatter en = in("en");

    private static Example ends(String value) {
        return new Example("interval", Locale.ROOT, value, Map.of(), "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            en    | 2020-01-01 .. 2020-01-12 | format=full | Wednesday, January 1 – Sunday, January 12, 2020
            en    | 2020-01-01 .. 2020-01-12 | dateFormat=long | January 1 – 12, 2020
            ja    | 2020-01-01 .. 2020-01-12 | dateFormat=long | 2020年1月1日～12日
            en    | 2020-01-01 .. 2020-01-12 | dateFormat=MMMddd | Jan 1st – 12th
            en    | 2019-12-30 .. 2020-01-02 | style=month-and-day | Dec 30, 2019 – Jan 2, 2020
            en    | 2020-01-01 .. 2020-01-12 | style=month | Jan
            en    | 2020-01-01 .. 2020-03-12 | skeleton=yQQQ | Q1 2020
            en    | 2020-01-01 .. 2020-04-12 | skeleton=yQQQ | Q1 2020 – Q2 2020
            en    | 2020-01-01 .. 2021-01-12 | skeleton=QQQ | Q1 2020 – Q1 2021
            en    | 2020-01-01 .. 2020-01-12 | skeleton=yw | week 1 of 2020 – week 3 of 2020
            en    | -0001-01-01 .. 0002-01-12 | skeleton=y | 2 BC – 2 AD
            en    | --01-02 .. --03-04 | | Jan 2 – Mar 4
            en    | 2020 .. 2021 | | 2020 – 2021
            en    | 2020-01 .. 2020-03 | format=long | January – March 2020
            en    | 2020-01 .. | | Jan 2020 –
            en    | 2020-01-01 .. | style=month-and-day | Jan 1 –
            ja    | .. 2020-01-01 | | ～2020/01/01
            en    | 2020-01-01 .. 2020-01-01 | pattern=MMM d 'to' d, y | Jan 1, 2020
            en    | 2020-01-01 .. | pattern=MMM d 'to' d, y | Jan 1, 2020 –
            en    | 2020-01-01 .. 2020-01-12 | pattern=y-MM-dd | 2020-01-01 – 2020-01-12
            en    | 2020-01-01 .. 2020-03-12 | pattern=LLL/MMM y | Jan/Mar 2020
            en-CA | 2020-01-01 .. 2020-01-12 | format=short & prefer=variant | 1/1/2020 – 12/1/2020
            nb    | 10:00 .. 11:30 | prefer=variant | 10.00–11.30
            en    | 10:00 .. 11:30 | period=variant | 10:00 – 11:30 am
            en    | 10:00 .. 11:30 | timeFormat=medium | 10:00:00 AM – 11:30:00 AM
            en    | 10:00:01 .. 10:00:59 | | 10:00 AM
            en    | 13:00 .. 19:00 | style=flex | 1:00 in the afternoon – 7:00 in the evening
            en    | 2019-04-30 .. 2019-05-01 | calendar=japanese | Apr 30, 31 Heisei – May 1, 1 Reiwa
            en    | 2020-05-01 .. 2020-05-30 | calendar=chinese & skeleton=MMMd | Mo4 9 – Mo4bis 8
            en    | 2020-01-01 .. 2020-01-12 | calendar=persian | Dey 11 – 22, 1398 AP
            en    | 2020-01-01T10:00 .. 2020-01-01T11:00 | format=long | January 1, 2020, 10:00:00 AM – 11:00:00 AM
            vi    | 2020-01-02T10:00 .. 2020-01-02T11:00 | format=short | 10:00 – 11:00 2/1/20
            eu    | 2020-01-02T10:00 .. 2020-01-02T11:00 | format=short | 20/1/2 (10:00 – 11:00)
            en    | 2020-01-01T10:00:01 .. 2020-01-01T10:00:02 | format=short | 1/1/20, 10:00 AM
            en    | 2020-01-01T10:00Z .. 2020-01-01T11:00Z | style=zone | 10:00 – 11:00 AM UTC
            en    | 2020-01-01T10:00Z .. 2020-01-01T16:00Z | format=short & zone=Asia/Tokyo | 1/1/20, 7:00 PM – 1/2/20, 1:00 AM
            """)
    void printsTwoEnds(String locale, String value, String options, String expected) {
        assertThat(plain(in(locale).interval(ends(value).from(), ends(value).to(), IntervalOptions.of(map(options)))))
                .isEqualTo(expected);
    }

    @Test
    void noLocalePutsTheDateBetweenTwoTimes() {
        LocalDateTime from = LocalDateTime.of(2020, 1, 2, 9, 41);
        for (Locale locale : Cldr.allLocales()) {
            for (String format : List.of("short", "medium", "long", "full")) {
                String options = "numberSystem=latn & timeFormat=short & dateFormat=" + format;
                String text = in(locale).interval(from, from.withMinute(53), IntervalOptions.of(map(options)));
                String date = in(locale).date(from, Fixtures.options(options));

                assertThat(text).as("%s", locale).containsOnlyOnce(date);
                assertThat(text.substring(text.indexOf("41"), text.indexOf("53")))
                        .as("%s", locale)
                        .doesNotContain(date);
            }
        }
    }

    @Test
    void endsInDifferentZonesAreShownInTheFirst() {
        Example flight = ends("2020-07-01T10:00-04:00[America/New_York] .. 2020-07-01T23:30+02:00[Europe/Berlin]");

        assertThat(plain(en.interval(flight.from(), flight.to(), IntervalOptions.of(map("style=zone")))))
                .isEqualTo("10:00 AM – 5:30 PM ET");
    }

    @Test
    void aChangeOfClocksShowsBothZoneNames() {
        Example night = ends("2020-11-01T01:30-04:00[America/New_York] .. 2020-11-01T01:15-05:00[America/New_York]");

        assertThat(plain(en.interval(night.from(), night.to(), IntervalOptions.of(map("skeleton=jmz")))))
                .isEqualTo("1:30 AM EDT – 1:15 AM EST");
    }

    @Test
    void weekdaysAndOtherChronologiesMakeIntervals() {
        assertThat(plain(en.interval(DayOfWeek.MONDAY, DayOfWeek.FRIDAY))).isEqualTo("Mon – Fri");
        assertThat(plain(en.interval(HijrahDate.of(1441, 9, 1), HijrahDate.of(1441, 9, 30))))
                .isEqualTo("Ram. 1 – 30, 1441 AH");
    }

    @Test
    void namesTheZoneInWhichMidnightFallsBetweenTwoTimes() {
        IntervalOptions eastward = IntervalOptions.of(Map.of("zone", "+02:00"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> en.interval(OffsetTime.parse("21:00Z"), OffsetTime.parse("23:00Z"), eastward))
                .withMessageContaining("in the zone +02:00, 23:00 is later than 01:00");
        assertThat(plain(en.interval(
                        OffsetTime.parse("21:00Z"), OffsetTime.parse("23:00Z"), eastward.withOvernight(true))))
                .isEqualTo("11:00 PM – 1:00 AM");
    }

    @Test
    void weekdaysAndMonthsComeRoundAgain() {
        CldrFormatter f = in("en");
        assertThat(Fixtures.plain(f.interval(DayOfWeek.SUNDAY, DayOfWeek.THURSDAY)))
                .isEqualTo("Sun – Thu");
        assertThat(Fixtures.plain(f.interval(Month.NOVEMBER, Month.MARCH, IntervalOptions.named("full"))))
                .isEqualTo("November – March");
        assertThat(Fixtures.plain(f.interval(MonthDay.of(11, 1), MonthDay.of(3, 31))))
                .isEqualTo("Nov 1 – Mar 31");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> f.interval(MonthDay.of(3, 20), MonthDay.of(3, 10)))
                .withMessageContaining("reversed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            22:00 .. 02:00                          |             | reversed
            2020-01-01T10:00Z .. 2020-01-01T09:59Z  |             | reversed
            2020-01-01 .. 2020-01-02T10:00          |             | has no time of day
            2020-01-01T10:00 .. 2020-01-02T10:00Z   |             | has no zone
            2020-01 .. 2020-02-01                   |             | one kind
            2020-01-01 .. 2020-01-02                | style=time  | has no time of day
            10:00 .. 11:00                          | style=zone  | has no zone
            10:00 .. 11:00                          | style=date  | has no year
            """)
    void refusesEndsThatDoNotFit(String value, String options, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> en.interval(ends(value).from(), ends(value).to(), IntervalOptions.of(map(options))))
                .withMessageContaining(cause);
    }

    @Test
    void aYearOrAMonthIsItsDays() {
        assertThat(plain(en.interval(Year.of(2020)))).isEqualTo("Jan 1 – Dec 31, 2020");
        assertThat(plain(en.interval(YearMonth.of(2020, 2)))).isEqualTo("Feb 1 – 29, 2020");
    }

    @Test
    void takesSpringDataRanges() {
        assertThat(plain(en.interval(Range.closed(FIRST, TWELFTH)))).isEqualTo("Jan 1 – 12, 2020");
        assertThat(plain(en.interval(Range.open(FIRST, TWELFTH)))).isEqualTo("Jan 2 – 11, 2020");
        assertThat(plain(en.interval(Range.rightOpen(YearMonth.of(2020, 1), YearMonth.of(2020, 4)))))
                .isEqualTo("Jan – Mar 2020");
        assertThat(plain(en.interval(Range.leftUnbounded(Range.Bound.exclusive(new Date(0))))))
                .isEqualTo("– Jan 1, 1970, 12:00:00 AM");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> en.interval(Range.closed(1, 2)))
                .withMessageContaining("\"1\" is no date or time");
    }

    @Test
    void takesThreeTenExtraRanges() {
        assertThat(plain(en.interval(LocalDateRange.of(FIRST, TWELFTH)))).isEqualTo("Jan 1 – 11, 2020");
        assertThat(plain(en.interval(LocalDateRange.ofUnboundedEnd(FIRST)))).isEqualTo("Jan 1, 2020 –");
        assertThat(plain(en.interval(Interval.of(Instant.EPOCH, Instant.ofEpochSecond(60)))))
                .isEqualTo("Jan 1, 1970, 12:00:00 AM – 12:01:00 AM");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> en.interval(LocalDateRange.ofEmpty(FIRST)))
                .withMessageContaining("empty");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> en.interval("January"))
                .withMessageContaining("is no range");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2019-12-31 .. 2020-01-01                                     | YEAR
            2020-02 .. 2020-01                                           | MONTH
            2020-01-01T23:59 .. 2020-01-02T00:00                         | DAY
            11:00 .. 13:00                                               | HOUR
            11:00 .. 11:01                                               | MINUTE
            11:00:01 .. 11:00:02                                         | NONE
            2020-01-01T23:00Z .. 2020-01-02T08:00+09:00[Asia/Tokyo]      | NONE
            """)
    void findsTheGreatestDifference(String value, Difference expected) {
        assertThat(en.greatestDifference(ends(value).from(), ends(value).to())).isEqualTo(expected);
    }
}
