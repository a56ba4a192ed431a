package io.cldr4j.time;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DateIntervalFormat;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.text.RelativeDateTimeFormatter.RelativeDateTimeUnit;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.DateInterval;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Compares with ICU4J in every locale, around changes of clocks and year ends. The differences that we mean to have
 * are listed in {@code docs/dates.md}, and each has a test with literal text beside this one.
 */
class DatesAgainstIcuTest {

    private static final String EVERY_SYMBOL = "G GGGG GGGGG y yy yyyyy Y YY u r U Q QQ QQQ QQQQ QQQQQ q qqq qqqq"
            + " M MM MMM MMMM MMMMM L LLL LLLL LLLLL w ww W d dd ddd D DDD F g E EEEE EEEEE EEEEEE e ee eee c ccc cccc"
            + " a aaaa aaaaa b bbbb B BBBB BBBBB h hh H HH K k kk m mm s ss S SSS A"
            + " z zzzz Z ZZZZ ZZZZZ O OOOO v vvvv V VV VVV VVVV X XXX XXXXX x xx xxxx";
    private static final List<String> SKELETONS =
            List.of("yMd", "GyMMMEd", "jms", "Bhm", "yMMMMEEEEdjmv", "yQQQQ", "MMMMddd", "HmsSSS", "yyMM", "Ehm");

    /** The skeletons of the interval styles, and a few more. */
    private static final List<String> INTERVALS = List.of(
            "yMd",
            "yMMMEd",
            "Md",
            "MMMd",
            "MMMEd",
            "M",
            "MMM",
            "yM",
            "yMMM",
            "yMMMM",
            "j",
            "jm",
            "jv",
            "jmv",
            "Bh",
            "Bhm",
            "yMMMMEEEEd",
            "GyMMMd",
            "y",
            "d",
            "Hm",
            "jms",
            "yMMMdjm");

    private static final List<Integer> GAPS = List.of(1, 1800, 7200, 80_000, 900_000, 20_000_000, 90_000_000);

    private final Random random = new Random(4);
    private final List<String> differences = new ArrayList<>();
    private int compared;

    @AfterEach
    void nothingDiffers() {
        assertThat(compared).isGreaterThan(500);
        assertThat(differences).isEmpty();
    }

    @Test
    void everyLocale() {
        int turn = 0;
        for (Locale locale : Cldr.allLocales()) {
            // Without a calendar we print the Gregorian, where ICU prints the region's.
            ULocale icu = ULocale.forLocale(locale).setKeywordValue("calendar", "gregorian");
            CldrFormatter f = Fixtures.in(locale);
            compareStandardFormats(f, icu);
            compare(f, DateTimeOptions.defaults().withPattern(EVERY_SYMBOL), new SimpleDateFormat(EVERY_SYMBOL, icu));
            compareSkeleton(f, icu, SKELETONS.get(turn % SKELETONS.size()));
            compareIntervals(f, icu, "yMMMd");
            // The regions of one language take turns, so together they cover the list many times over.
            for (int i = 0; i < (locale.getCountry().isEmpty() ? 8 : 3); i++) {
                compareIntervals(f, icu, INTERVALS.get(turn++ % INTERVALS.size()));
            }
        }
    }

    @Test
    void everyCalendar() {
        for (String tag : List.of("en", "ja", "zh", "he", "th", "ar-EG")) {
            // ICU4J ignores CLDR's standard formats for iso8601, and its astronomical dates depend on the hour in UTC.
            for (String calendar : Fixtures.in(tag).calendars().stream()
                    .filter(id -> !List.of("iso8601", "islamic", "islamic-rgsa").contains(id))
                    .toList()) {
                ULocale icu = new ULocale(tag.replace('-', '_') + "@calendar=" + calendar);
                CldrFormatter f = Fixtures.in(icu.toLocale());
                compareStandardFormats(f, icu);
                compareSkeleton(f, icu, "GyMMMEd");
            }
        }
    }

    @Test
    void extensionsAndNumberSystems() {
        for (String language : List.of("en", "de", "ja", "zh-Hant", "ar", "hi")) {
            for (String extension :
                    List.of("hc-h11", "hc-h12", "hc-h23", "hc-h24", "nu-hanidec", "nu-adlm", "nu-arab")) {
                ULocale icu = ULocale.forLanguageTag(language + "-u-" + extension);
                CldrFormatter f = Fixtures.in(icu.toLocale());
                compareStandardFormats(f, icu);
                compareIntervals(f, icu, "jm");
            }
        }
    }

    @Test
    void relativeAmountsInEveryLocale() {
        for (Locale locale : Cldr.allLocales()) {
            RelativeDateTimeFormatter icu = RelativeDateTimeFormatter.getInstance(locale);
            RelativeOptions.Unit unit = RelativeOptions.Unit.values()[random.nextInt(15)];
            for (int amount : new int[] {random.nextInt(-2, 3), random.nextInt(-3000, 3000)}) {
                expect(
                        locale + " " + unit,
                        Fixtures.in(locale)
                                .relative(amount, RelativeOptions.defaults().withUnit(unit)),
                        icu.format(amount, RelativeDateTimeUnit.valueOf(unit.name())));
            }
        }
    }

    private void compareStandardFormats(CldrFormatter f, ULocale icu) {
        for (FormatStyle style : FormatStyle.values()) {
            // ICU always joins with "at".
            DateTimeOptions options =
                    DateTimeOptions.defaults().withFormat(style).withStyle(DateTimeOptions.Style.AT);
            compare(f, options, DateFormat.getDateTimeInstance(style.ordinal(), style.ordinal(), icu));
        }
    }

    private void compareSkeleton(CldrFormatter f, ULocale icu, String skeleton) {
        compare(f, DateTimeOptions.defaults().withSkeleton(skeleton), DateFormat.getInstanceForSkeleton(skeleton, icu));
    }

    private void compare(CldrFormatter f, DateTimeOptions options, DateFormat icu) {
        for (int i = 0; i < 4; i++) {
            ZoneId zone = Fixtures.zone(random);
            Instant instant = Fixtures.instant(random, zone).plusMillis(random.nextInt(1000));
            icu.setTimeZone(TimeZone.getFrozenTimeZone(zone.getId()));
            expect(
                    f.locale() + " " + options + " " + instant.atZone(zone),
                    f.withZone(zone).dateTime(instant, options),
                    icu.format(Date.from(instant)));
        }
    }

    private void compareIntervals(CldrFormatter f, ULocale locale, String skeleton) {
        ZoneId zone = Fixtures.zone(random);
        DateIntervalFormat icu = DateIntervalFormat.getInstance(skeleton, locale);
        icu.setTimeZone(TimeZone.getFrozenTimeZone(zone.getId()));
        IntervalOptions options =
                IntervalOptions.defaults().withSkeleton(skeleton).withZone(zone);
        for (int gap : GAPS) {
            Instant from = Fixtures.instant(random, zone);
            Instant to = from.plusSeconds(random.nextInt(gap));
            if (!spansDayPeriods(f.withZone(zone), skeleton, from, to) && !needsZone(skeleton, zone, from, to)) {
                expect(
                        locale + " " + skeleton + " " + from.atZone(zone) + " " + to,
                        f.interval(from, to, options),
                        icu.format(new DateInterval(from.toEpochMilli(), to.toEpochMilli())));
            }
        }
    }

    /** ICU does not say which of two equal times is meant when the clocks go back. */
    private static boolean needsZone(String skeleton, ZoneId zone, Instant from, Instant to) {
        ZonedDateTime first = from.atZone(zone);
        ZonedDateTime second = to.atZone(zone);
        return skeleton.matches(".*[jhH].*")
                && !first.getOffset().equals(second.getOffset())
                && Stream.of(first, second)
                        .anyMatch(end -> !end.withEarlierOffsetAtOverlap().equals(end.withLaterOffsetAtOverlap()));
    }

    /** ICU names only the second of two day periods that lie on one side of noon. */
    private static boolean spansDayPeriods(CldrFormatter f, String skeleton, Instant from, Instant to) {
        ZoneId zone = f.zone();
        DateTimeOptions period = DateTimeOptions.defaults().withPattern("B a");
        return f.greatestDifference(from, to) == Difference.HOUR
                && (skeleton.contains("B")
                        || f.calendar().intervalFormats().get("h").get("h").contains("B"))
                && from.atZone(zone).getHour() / 12 == to.atZone(zone).getHour() / 12
                && !f.time(from, period).equals(f.time(to, period));
    }

    private void expect(String what, String ours, String icu) {
        compared++;
        if (!ours.equals(icu)) {
            differences.add(what + ": " + ours + " but ICU: " + icu + "\n");
        }
    }
}
