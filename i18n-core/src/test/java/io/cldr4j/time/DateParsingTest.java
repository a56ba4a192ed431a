package io.cldr4j.time;

import static io.cldr4j.time.Fixtures.in;
import static io.cldr4j.time.Fixtures.options;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.ibm.icu.util.ULocale;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.FormatStyle;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateParsingTest {

    private final CldrFormatter en = in("en");
    private final Random random = new Random(9);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en               | 5/30/20                | 2020-05-30
            en               | 05-30-2020             | 2020-05-30
            en               | 1/1/40                 | 1940-01-01
            en               | 12/31/39               | 2039-12-31
            en               | may 30th 2020          | 2020-05-30
            en               | SAT, 30 MAY 2020       | 2020-05-30
            en               | Sept. 1, 2020          | 2020-09-01
            en               | March 15, 44 BC        | -0043-03-15
            en               | ５/３０/２０２０          | 2020-05-30
            en-GB            | 5/6/2020               | 2020-06-05
            de               | 5.6.20                 | 2020-06-05
            de               | 2020-06-05             | 2020-06-05
            fr               | 1er aout 2020          | 2020-08-01
            es               | mar, 3 mar 2020        | 2020-03-03
            tr               | 30 MAYIS 2020          | 2020-05-30
            ru               | 30 май 2020            | 2020-05-30
            vi               | 3 thg 1 2020           | 2020-01-03
            ar-EG            | 30/5/2020              | 2020-05-30
            zh-Hans-SG       | 12.11.17               | 2017-11-12
            zh-Hans-SG       | 17 年 11 月 12 日       | 2017-11-12
            th-u-ca-buddhist | 30-5-63                | 2020-05-30
            th-u-ca-buddhist | 2020-05-30             | 2020-05-30
            fa-u-ca-persian  | 1399.3.10              | 2020-05-30
            ja-u-ca-japanese | 平成 31 年 4 月 30 日    | 2019-04-30
            de-u-ca-hebrew   | 4.6.5737               | 1977-02-22
            he-u-ca-hebrew   | כ״ז באדר ב׳ תשע״א       | 2011-04-02
            """)
    void readsDatesAsPeopleTypeThem(String locale, String text, LocalDate expected) {
        assertThat(in(locale).parseDate(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"4:05 PM", "4:05\u00a0PM", "4:05\u202fPM", " 4:05pm ", "4.05 p.m.", "16:05", "16:05:00", "16h05"
            })
    void readsATimeInAnySpelling(String text) {
        assertThat(en.parseTime(text)).isEqualTo(LocalTime.of(16, 5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en      | 12:00 AM             | 00:00
            en      | 12:00                | 12:00
            en      | 4 pm                 | 16:00
            en      | 12 noon              | 12:00
            en      | 7:05 in the evening  | 19:05
            en      | 4:05:06.789 PM       | 16:05:06.789
            de      | 16 Uhr               | 16:00
            ja      | 午後4時5分            | 16:05
            zh-Hant | 晚上 7:05             | 19:05
            """)
    void readsTimes(String locale, String text, LocalTime expected) {
        assertThat(in(locale).parseTime(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en             | May 30, 2020 at 4 PM       | 2020-05-30T16:00
            en             | 2020-05-30T16:05           | 2020-05-30T16:05
            en             | 2020-05-30T16:05+02:00     | 2020-05-30T14:05
            en             | 5/30/20 16:05 GMT+2        | 2020-05-30T14:05
            de             | 30.5.20 um 16 Uhr          | 2020-05-30T16:00
            fi             | 30.5.2020 klo 16.05        | 2020-05-30T16:05
            vi             | 16:05 30-5-2020            | 2020-05-30T16:05
            ja-u-ca-japanese | H26.8.22 3h36            | 2014-08-22T03:36
            en-u-ca-coptic | 9 Toba 1736 AM 7:13 PM     | 2020-01-18T19:13
            """)
    void readsDatesWithTimes(String locale, String text, LocalDateTime expected) {
        assertThat(in(locale).parseDateTime(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en               | 2/30/2020          | no such day      | 0
            en               | 2021-02-29         | no such day      | 0
            de               | 5/30/2020          | no such month    | 0
            en               | Fri, May 30, 2020  | weekday          | 0
            en               | May 30, 2020 or so | index 13         | 13
            en               | 5/30/202           | index 7          | 7
            en               | 5//30/2020         | index 2          | 2
            en               | 5/30/2020 10:00    | index 10         | 10
            en               | 5/30               | incomplete       | 4
            en               | ''                 | incomplete       | 0
            ja-u-ca-japanese | 平成32年5月30日      | no such day      | 0
            """)
    void refusesWhatIsNoDate(String locale, String text, String cause, int position) {
        assertThatExceptionOfType(DateParseException.class)
                .isThrownBy(() -> in(locale).parseDate(text))
                .withMessageContainingAll(cause, "as a date in " + locale, "write it like")
                .satisfies(e -> assertThat(e.position()).isEqualTo(position));
    }

    @ParameterizedTest
    @ValueSource(strings = {"24:00", "4:60", "13:05 AM", "4", "4:5", "1605", "4:05 AM PM", "-4:05", "4/05", "4:05:"})
    void refusesWhatIsNoTime(String text) {
        assertThatExceptionOfType(DateParseException.class).isThrownBy(() -> en.parseTime(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hebrew", "islamic", "chinese", "dangi"})
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aYearBeforeALunarCalendarNeverReachesIcu(String calendar) {
        // ICU's cache of years probes for ever when one of these meets a full slot in a table of that size.
        DateTimeOptions options = options("pattern=M/d/u & calendar=" + calendar);
        for (int slots : List.of(61, 127, 509, 1021, 2039)) {
            for (int round = 0; round < 12; round++) {
                String text = "2/1/" + (-2 - round * (slots - 2));
                assertThatExceptionOfType(DateParseException.class).isThrownBy(() -> en.parseDate(text, options));
            }
        }
    }

    @Test
    void aTextMayEndWhereItsZoneWouldStart() {
        assertThat(en.parseTime("4:05:00 PM ", DateTimeOptions.named("full"))).isEqualTo("16:05");
    }

    @Test
    void neverInventsAField() {
        assertThatExceptionOfType(DateParseException.class).isThrownBy(() -> en.parseDateTime("5/30/2020"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> en.parseDate("May 2020", options("skeleton=yMMM")))
                .withMessageContaining("has no whole date");
    }

    @Test
    void aPatternFixesTheOrder() {
        DateTimeOptions pattern = options("pattern=dd.MM.yyyy");

        assertThat(en.parseDate("5/6/20", pattern)).isEqualTo(LocalDate.of(2020, 6, 5));
        assertThatExceptionOfType(DateParseException.class).isThrownBy(() -> en.parseDate("2020-06-05", pattern));
    }

    @Test
    void aZoneInTheTextKeepsTheInstant() {
        CldrFormatter toronto = en.withZone(ZoneId.of("America/Toronto"));
        DateTimeOptions zoned = DateTimeOptions.named("long");

        assertThat(toronto.parseZonedDateTime("November 1, 2020, 1:30:00 AM EST", zoned))
                .isEqualTo(ZonedDateTime.parse("2020-11-01T01:30-05:00[America/Toronto]"));
        assertThat(toronto.parseDateTime("july 1 2020 9:00 am PDT", zoned)).isEqualTo("2020-07-01T12:00");
        assertThat(toronto.parseDateTime("July 1, 2020, 9:00:00 AM EST", zoned)).isEqualTo("2020-07-01T10:00");
        assertThat(toronto.parseZonedDateTime("7/1/20 9:00", options("zone=Asia/Tokyo")))
                .isEqualTo(ZonedDateTime.parse("2020-07-01T09:00+09:00[Asia/Tokyo]"));
        assertThat(in("fi").parseDateTime("1.7.2020 9.00.00 UTC-yleisaika", DateTimeOptions.named("full")))
                .isEqualTo("2020-07-01T09:00");
    }

    @Test
    void aTimeThatTheClocksSkipIsNoInstant() {
        CldrFormatter berlin = in("de").withZone(ZoneId.of("Europe/Berlin"));

        assertThat(berlin.parseDateTime("29.3.2020 2:30")).isEqualTo("2020-03-29T02:30");
        assertThatExceptionOfType(DateParseException.class)
                .isThrownBy(() -> berlin.parseZonedDateTime("29.3.2020 2:30"))
                .withMessageContaining("the clocks of Europe/Berlin skip that time");
    }

    @Test
    void aTextHasALimit() {
        assertThat(en.parseDate(" ".repeat(3990) + "5/30/2020")).isEqualTo("2020-05-30");
        assertThatExceptionOfType(DateParseException.class)
                .isThrownBy(() -> en.parseDate("5\n".repeat(2001)))
                .withMessageContaining("the limit is 4000")
                .withMessageNotContaining("\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pattern=yyyyMMddHHmmssSSSSSSSSS",
                "pattern=EEE MMM d HH:mm:ss.SSSSSSSSS zzz y",
                "pattern=y-DDD'T'kk:mm:ss.SSSSSSSSSXXX",
                "pattern=YYYY-'W'ww-e K:mm:ss,SSSSSSSSS BBBB VV",
                "pattern=QQQ ddd MMMM y GGGG h:mm:ss.SSSSSSSSS b & era=variant & period=variant",
                "skeleton=yMdjmsSSSSSSSSS & numberSystem=hanidec & prefer=ascii",
                "skeleton=yMMMdHmsSSSSSSSSS & numberSystem=roman",
                "skeleton=yMMMMEEEEdjmsSSSSSSSSSvvvv & zone=Asia/Tokyo & numberSystem=adlm"
            })
    void readsBackWhatTheOptionsPrint(String pairs) {
        CldrFormatter f = en.withZone(ZoneId.of("America/New_York"));
        for (int i = 0; i < 30; i++) {
            Instant instant =
                    Instant.ofEpochSecond(random.nextInt(1_000_000_000, 1_600_000_000), random.nextInt(1_000_000_000));
            String text = f.dateTime(instant, options(pairs));

            assertThat(f.parseZonedDateTime(text, options(pairs)).toInstant())
                    .as(text)
                    .isEqualTo(instant);
        }
    }

    @Test
    void readsBackTheStandardFormatsOfEveryLocale() {
        Cldr.allLocales().forEach(this::readsBack);
    }

    @Test
    void readsBackEveryCalendar() {
        for (String tag : List.of("en", "ja", "zh", "ko", "he", "ar-SA")) {
            for (String calendar : en.calendars()) {
                readsBack(new ULocale(tag + "@calendar=" + calendar).toLocale());
            }
        }
    }

    private void readsBack(Locale locale) {
        ZoneId zone = Fixtures.zone(random);
        CldrFormatter f = in(locale).withZone(zone);
        for (FormatStyle style : FormatStyle.values()) {
            DateTimeOptions options = DateTimeOptions.defaults().withFormat(style);
            Instant instant = Fixtures.instant(random, zone).truncatedTo(ChronoUnit.MINUTES);
            LocalDateTime local = LocalDateTime.ofInstant(instant, zone);
            String shouted = f.dateTime(local, options).toUpperCase(locale).replaceAll("\\h", "  ");

            assertThat(f.parseDateTime(f.dateTime(instant, options), options)).isEqualTo(local);
            assertThat(f.parseDateTime(shouted.replaceAll("\\p{Cf}", ""))).isEqualTo(local);
        }
    }
}
