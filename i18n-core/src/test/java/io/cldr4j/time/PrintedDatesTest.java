package io.cldr4j.time;

import static io.cldr4j.time.Fixtures.in;
import static io.cldr4j.time.Fixtures.options;
import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What we print is read back with default options, and what the JDK and ICU print is read right or refused. */
class PrintedDatesTest {

    private static final List<Locale> MOST_USED = Stream.of(
                    "ar-EG ar-SA bg bn ca cs cy da de el en en-CA en-GB en-IN es es-MX fa fi fil fr fr-CA he hi hu id it ja ko ms nb nl pl pt ro ru sk sv sw ta th tr uk ur vi zh zh-TW"
                            .split(" "))
            .map(Locale::forLanguageTag)
            .toList();

    private final Random random = new Random(17);
    private final List<String> faults = new ArrayList<>();

    @Test
    void everyLocaleReadsBackItsStandardFormats() {
        for (Locale locale : Cldr.allLocales()) {
            CldrFormatter f = in(locale);
            for (FormatStyle length : FormatStyle.values()) {
                LocalDateTime value = sample();
                DateTimeOptions options = options("dateFormat=" + length + " & timeFormat=" + anyLength() + " & style="
                        + (random.nextBoolean() ? "at" : "standard") + " & capitalization=sentence");
                expect(locale, f.dateTime(value, options), f::parseDateTime, value, false);
                expect(locale, f.date(value, options), f::parseDate, value.toLocalDate(), false);
                expect(locale, f.time(value, options), f::parseTime, value.toLocalTime(), false);
            }
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void zonesAndDayPeriodsAreReadBack() {
        for (Locale locale : MOST_USED) {
            ZoneId zone = Fixtures.zone(random);
            CldrFormatter f = in(locale).withZone(zone);
            for (String pairs : List.of("format=long", "format=full", "format=full & style=at")) {
                LocalDateTime value = sample().atZone(zone).toLocalDateTime();
                expect(locale, f.dateTime(value.atZone(zone), options(pairs)), f::parseDateTime, value, false);
                expect(locale, f.time(value.atZone(zone), options(pairs)), f::parseTime, value.toLocalTime(), false);
            }
            for (int hour = 0; hour < 24; hour++) {
                LocalDateTime value = sample().withHour(hour).withMinute(0);
                for (String pairs : List.of("skeleton=Bhm", "skeleton=hm", "pattern=h:mm bbbb")) {
                    expect(locale, f.time(value, options(pairs)), f::parseTime, value.toLocalTime(), false);
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void theOtherCalendarsOfALocaleAreReadBack() {
        for (Locale locale : MOST_USED) {
            for (String calendar : Calendar.getKeywordValuesForLocale("calendar", ULocale.forLocale(locale), true)) {
                CldrFormatter f = in(locale);
                DateTimeOptions asked = options("calendar=" + calendar);
                for (FormatStyle length : FormatStyle.values()) {
                    LocalDateTime value = sample();
                    String text = f.dateTime(value, asked.withFormat(length));
                    expect(locale, text, typed -> f.parseDateTime(typed, asked), value, false);
                    // Lunar dates in numbers look like Gregorian ones, and the Islamic calendars like each other.
                    if (!calendar.equals("chinese") && !calendar.equals("dangi")) {
                        boolean alike = calendar.startsWith("islamic") || length == FormatStyle.SHORT;
                        expect(locale, text, f::parseDateTime, value, alike);
                    }
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void whatTheJdkAndIcuPrintIsNeverMisread() {
        for (Locale locale : MOST_USED) {
            CldrFormatter f = in(locale);
            for (int i = 0; i < 24; i++) {
                LocalDateTime value = sample();
                FormatStyle date = anyLength();
                FormatStyle time = anyLength();
                DateTimeFormatter jdk =
                        DateTimeFormatter.ofLocalizedDateTime(date, time).withLocale(locale);
                expect(locale, jdk.format(value.atZone(ZoneId.of("UTC"))), f::parseDateTime, value, true);
                DateFormat icu = DateFormat.getDateTimeInstance(date.ordinal(), time.ordinal(), locale);
                icu.setTimeZone(TimeZone.GMT_ZONE);
                expect(locale, icu.format(Date.from(value.toInstant(ZoneOffset.UTC))), f::parseDateTime, value, true);
            }
        }
        assertThat(faults).isEmpty();
    }

    private FormatStyle anyLength() {
        return FormatStyle.values()[random.nextInt(4)];
    }

    /** Near noon or midnight, within nine years of today. */
    private LocalDateTime sample() {
        return LocalDate.of(2012, 1, 1)
                .plusDays(random.nextInt(17 * 365))
                .atTime((23 + random.nextInt(3) + 12 * random.nextInt(2)) % 24, 30 * random.nextInt(2));
    }

    private void expect(Locale locale, String text, Function<String, Object> parser, Object value, boolean mayRefuse) {
        try {
            Object parsed = parser.apply(text);
            if (!parsed.equals(value)) {
                faults.add(locale + " reads " + text + " as " + parsed + ", not " + value + "\n");
            }
        } catch (DateParseException e) {
            if (!mayRefuse) {
                faults.add(e.getMessage() + "\n");
            }
        }
    }
}
