package io.cldr4j.time;

import static io.cldr4j.time.Fixtures.in;
import static io.cldr4j.time.Fixtures.map;
import static io.cldr4j.time.Fixtures.options;
import static io.cldr4j.time.Fixtures.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.ibm.icu.text.DateIntervalFormat;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.DateInterval;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import io.cldr4j.testing.Example;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Midnight, hours that run past it, and the night in which the clocks go back. */
class NightTest {

    private static final IntervalOptions OVERNIGHT = IntervalOptions.defaults().withOvernight(true);

    private final Random random = new Random(17);

    private static String interval(String locale, String value, String options) {
        Example ends = new Example("interval", Locale.ROOT, value, Map.of(), "");
        return plain(in(locale).interval(ends.from(), ends.to(), IntervalOptions.of(map(options))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | 22:00 .. 02:00 |                   | 10:00 PM – 2:00 AM
            en | 09:00 .. 11:00 |                   | 9:00 – 11:00 AM
            en | 10:00 .. 09:00 |                   | 10:00 AM – 9:00 AM
            en | 10:30 .. 10:15 | format=short      | 10 AM – 10 AM
            de | 00:00 .. 00:00 |                   | 00:00–00:00 Uhr
            en | 18:00 .. 00:00 | skeleton=hb       | 6 PM – 12 midnight
            en | 22:00 ..       |                   | 10:00:00 PM –
            en | 22:00 .. 02:00 | pattern=H–H       | 22–2
            en | 2027-12-31T22:00 .. 2028-01-01T02:00 | style=time        | 10:00 PM – 2:00 AM
            en | 2027-12-31T22:00 .. 2028-01-01T02:00 | format=short      | 12/31/27, 10:00 PM – 2:00 AM
            vi | 2027-12-31T22:00 .. 2028-01-01T02:00 | format=short      | 22:00 – 02:00 31/12/27
            vi | 2027-12-31T22:00 .. 2028-01-01T02:00 | skeleton=yMdjm    | 22:00–02:00 31/12/2027
            en | 2027-07-09T22:00 .. 2027-07-10T02:00 | style=date        | Jul 9 – 10, 2027
            en | 2027-07-09T22:00 .. 2027-07-10T22:00 | format=short      | 7/9/27, 10:00 PM – 7/10/27, 10:00 PM
            en | 2027-07-09T22:00 .. 2027-07-11T02:00 | format=short      | 7/9/27, 10:00 PM – 7/11/27, 2:00 AM
            """)
    void anIntervalMayEndOnTheNextDay(String locale, String value, String options, String expected) {
        assertThat(interval(locale, value, "overnight=true" + (options == null ? "" : " & " + options)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            22:00 .. 02:00                       | overnight=false | give overnight=true
            2027-07-09T22:00 .. 2027-07-09T02:00 | overnight=true  | reversed
            2027-07-09 .. 2027-07-08             | overnight=true  | reversed
            22:00 .. 02:00                       | overnight=yes   | true, false
            """)
    void otherEndsAreStillReversed(String value, String options, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> interval("en", value, options))
                .withMessageContaining(cause);
    }

    /** ICU has no such option, but it does not check the order of two times on one day. */
    @Test
    void overnightHoursAreThoseOfIcuInEveryLocale() {
        for (Locale locale : Cldr.allLocales()) {
            DateIntervalFormat icu = DateIntervalFormat.getInstance(
                    "jm", ULocale.forLocale(locale).setKeywordValue("calendar", "gregorian"));
            icu.setTimeZone(TimeZone.GMT_ZONE);
            LocalTime opens = LocalTime.NOON.plusMinutes(random.nextInt(720));
            LocalTime closes = LocalTime.MIDNIGHT.plusMinutes(random.nextInt(720));

            assertThat(in(locale).interval(opens, closes, OVERNIGHT))
                    .as("%s", locale)
                    .isEqualTo(icu.format(
                            new DateInterval(opens.toSecondOfDay() * 1000L, closes.toSecondOfDay() * 1000L)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de | 2020-10-25T02:30+02:00[Europe/Berlin]    | 60  | style=time    | 02:30 MESZ – 02:30 MEZ
            de | 2020-10-25T02:30+02:00[Europe/Berlin]    | 45  | format=short  | 25.10.20, 02:30 MESZ – 02:15 MEZ
            de | 2020-10-25T02:30+02:00[Europe/Berlin]    | 60  | pattern=HH:mm | 02:30 – 02:30
            de | 2020-10-25T02:30+02:00[Europe/Berlin]    | 60  | style=date    | 25. Okt. 2020
            de | 2020-10-25T01:00+02:00[Europe/Berlin]    | 240 | style=time    | 01:00–04:00 Uhr
            de | 2020-10-24T22:00+02:00[Europe/Berlin]    | 330 | style=time & overnight=true | 22:00 MESZ – 02:30 MEZ
            en | 2020-11-01T01:30-04:00[America/New_York] | 60  | style=zone    | 1:30 AM EDT – 1:30 AM EST
            en | 2020-11-01T01:30-04:00[America/New_York] | 60  | skeleton=HmXXX | 01:30 -04:00 – 01:30 -05:00
            en | 2014-10-26T01:30+04:00[Europe/Moscow]    | 60  | skeleton=Hmzzzz | 01:30 GMT+4 – 01:30 GMT+3
            """)
    void aTimeThatTheClocksRepeatGetsItsZone(
            String locale, ZonedDateTime from, int minutes, String options, String expected) {
        assertThat(plain(in(locale).interval(from, from.plusMinutes(minutes), IntervalOptions.of(map(options)))))
                .isEqualTo(expected);
    }

    @Test
    void noRepeatedHourOfAnyZoneIsOneTime() {
        List<Locale> locales = List.copyOf(Cldr.allLocales());
        List<String> layouts = List.of("", "format=short", "format=full", "style=time", "style=zone", "style=flex");
        int changes = 0;
        for (String id : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
            ZoneId zone = ZoneId.of(id);
            Instant start = LocalDate.of(random.nextInt(1990, 2024), 1, 1)
                    .atStartOfDay(zone)
                    .toInstant();
            ZoneOffsetTransition change = zone.getRules().nextTransition(start);
            if (change == null || !change.isOverlap()) {
                continue;
            }
            changes++;
            CldrFormatter f = in(locales.get(random.nextInt(locales.size()))).withZone(zone);
            IntervalOptions options = IntervalOptions.of(map(layouts.get(random.nextInt(layouts.size()))));
            Instant second = change.getInstant().plus(Duration.ofMinutes(10));
            Instant first = second.plus(change.getDuration());

            assertThat(f.interval(first, second, options))
                    .as("%s %s %s", f.locale(), id, options)
                    .isNotIn(f.interval(first, first, options), f.interval(second, second, options));
            assertThat(f.greatestDifference(first, second)).isEqualTo(Difference.HOUR);
        }
        assertThat(changes).isGreaterThan(50);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | 00:00    | h:mm b     | 12:00 midnight
            en | 00:00    | h bbbbb    | 12 mi
            en | 00:01    | h:mm b     | 12:01 AM
            en | 00:00:30 | h:mm:ss b  | 12:00:30 AM
            en | 12:00    | h:mm b     | 12:00 noon
            ru | 00:00    | bbbb       | полночь
            de | 00:00    | bbbbb      | Mitternacht
            es | 00:00    | h:mm b     | 12:00 a. m.
            zh | 00:00    | Bh:mm      | 凌晨12:00
            """)
    void bNamesMidnight(String locale, LocalTime time, String pattern, String expected) {
        assertThat(plain(in(locale).time(time, options("pattern=" + pattern)))).isEqualTo(expected);
    }

    /** ICU never prints the word, but it reads it. */
    @Test
    void midnightReadsBackInEveryLanguage() throws ParseException {
        List<Locale> languages = Cldr.allLocales().stream()
                .filter(locale -> locale.getCountry().isEmpty())
                .toList();
        int words = 0;
        for (Locale locale : languages) {
            for (String pattern : List.of("h:mm b", "h:mm bbbb")) {
                DateTimeOptions options = options("pattern=" + pattern);
                String text = in(locale).time(LocalTime.MIDNIGHT, options);
                assertThat(in(locale).parseTime(text, options)).as(text).isEqualTo(LocalTime.MIDNIGHT);

                SimpleDateFormat icu = new SimpleDateFormat(pattern, locale);
                icu.setTimeZone(TimeZone.GMT_ZONE);
                if (!text.equals(icu.format(Date.from(Instant.EPOCH)))) {
                    words++;
                    assertThat(icu.parse(text).toInstant()).as(text).isEqualTo(Instant.EPOCH);
                }
            }
        }
        assertThat(words).isGreaterThan(100);
    }
}
