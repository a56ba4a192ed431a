package io.cldr4j.internal.name;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.TimeZone;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NameListsTest {

    private static final Instant WINTER = Instant.parse("2027-01-15T12:00:00Z");
    private static final CldrFormatter FORMATTER = at(Cldr.builder().build().formatter(), WINTER);

    private static CldrFormatter at(CldrFormatter f, Instant now) {
        return f.withClock(Clock.fixed(now, ZoneOffset.UTC));
    }

    private static CldrFormatter in(String tag) {
        return FORMATTER.withLocale(Locale.forLanguageTag(tag));
    }

    @Test
    void regionsAreThePlacesThatAParcelGoesTo() {
        assertThat(in("de").regionNames())
                .hasSize(250)
                .containsEntry("AT", "Österreich")
                .containsKeys("XK", "TW", "HK", "PR", "SS")
                .doesNotContainKeys("001", "419", "ZZ", "EU", "EZ", "UN", "QO", "XA", "SU", "YU", "AN", "IC", "UK");
    }

    @Test
    void currenciesAreThoseThatPeoplePayWith() {
        assertThat(in("en").currencyNames())
                .containsEntry("CHF", "Swiss Franc")
                .containsKeys("EUR", "USD", "XOF", "XAF", "XCD", "VES", "SLE")
                .doesNotContainKeys("DEM", "HRK", "VEF", "SLL", "XXX", "XTS", "XAU", "XDR", "USN", "CHE", "CNH");
        assertThat(at(in("en"), Instant.parse("2020-01-01T00:00:00Z")).currencyNames())
                .containsKey("HRK");
    }

    @Test
    void languagesHaveTodaysCodesAndNoRegions() {
        Map<String, String> names = in("en").languageNames();

        assertThat(names)
                .containsEntry("ht", "Haitian Creole")
                .containsKeys("he", "id", "fil", "yue", "nb", "dv")
                .doesNotContainKeys("iw", "in", "tl", "und", "mul", "zxx", "root", "grc", "ang");
        assertThat(names.keySet())
                .allMatch(tag -> Locale.forLanguageTag(tag).getLanguage().equals(tag));
    }

    @Test
    void zonesHaveTodaysIdsAndTheOffsetOfTheClock() {
        Map<String, String> names = in("de").zoneNames();

        assertThat(names)
                .containsEntry("Asia/Kolkata", "Kalkutta (GMT+05:30)")
                .containsEntry("Europe/Vienna", "Wien (GMT+01:00)")
                .containsKeys("Etc/UTC", "Europe/Oslo", "Asia/Ho_Chi_Minh", "America/Argentina/Buenos_Aires")
                .doesNotContainKeys("Asia/Calcutta", "Asia/Saigon", "US/Eastern", "CET", "Etc/GMT+1", "Etc/Unknown");
        assertThat(ZoneId.getAvailableZoneIds()).containsAll(names.keySet());
        assertThat(at(in("de"), Instant.parse("2027-07-15T12:00:00Z")).zoneNames())
                .containsEntry("Europe/Vienna", "Wien (GMT+02:00)");
    }

    @Test
    void theOrderIsTheReaders() {
        assertThat(in("de").regionNames().keySet()).containsSubsequence("AF", "EG", "AL", "OM", "AT", "PK", "CY");
        assertThat(in("sv").regionNames().keySet()).containsSubsequence("AF", "ZW", "AX", "AT");
    }

    @Test
    void englishStandsInForAMissingName() {
        assertThat(in("agq").regionNames()).containsEntry("DE", "Dzamanè").containsEntry("SS", "South Sudan");
    }

    @Test
    void twoThingsOfOneNameShowTheirCodes() {
        assertThat(NameList.of(
                                List.of("PKR", "EUR", "INR"),
                                code -> code.equals("EUR") ? "euro" : "rupee",
                                String::compareTo)
                        .values())
                .containsExactly("euro", "rupee [INR]", "rupee [PKR]");
    }

    @Test
    void everyLanguageHasTheSameCodesUnderSortedNamesOfTheirOwn() {
        List<Map<String, String>> english = lists(in("en"));
        for (Locale locale : Cldr.allLocales()) {
            List<Map<String, String>> lists =
                    locale.getCountry().isEmpty() ? lists(FORMATTER.withLocale(locale)) : List.of();
            for (int i = 0; i < lists.size(); i++) {
                assertThat(lists.get(i).keySet().equals(english.get(i).keySet()))
                        .as("%s", locale)
                        .isTrue();
                assertAscending(lists.get(i), locale);
            }
        }
    }

    @Test
    void everyLocaleLabelsEachZoneWithIcusCityAndOffset() {
        Random random = new Random(452);
        for (Locale locale : Cldr.allLocales()) {
            Map<String, String> labels = FORMATTER.withLocale(locale).zoneNames();
            assertAscending(labels, locale);

            String id = List.copyOf(labels.keySet()).get(random.nextInt(labels.size()));
            SimpleDateFormat city = new SimpleDateFormat("VVV", locale);
            city.setTimeZone(TimeZone.getTimeZone(id));
            SimpleDateFormat offset = new SimpleDateFormat("OOOO", locale);
            offset.setTimeZone(TimeZone.getTimeZone(
                    "GMT" + WINTER.atZone(ZoneId.of(id)).getOffset().getId().replace("Z", "")));
            String label = city.format(Date.from(WINTER)) + " (" + offset.format(Date.from(WINTER)) + ")";
            if (!id.equals("Etc/UTC")) {
                assertThat(labels.get(id)).as("%s", locale).isEqualTo(label);
            }
        }
    }

    private static List<Map<String, String>> lists(CldrFormatter f) {
        return List.of(f.regionNames(), f.currencyNames(), f.languageNames());
    }

    /** Strictly, so no two names are the same to a reader. */
    private static void assertAscending(Map<String, String> names, Locale locale) {
        Collator collator = Collator.getInstance(locale);
        String previous = "";
        for (String name : names.values()) {
            if (collator.compare(previous, name) >= 0) {
                throw new AssertionError(locale + " has " + previous + " before " + name);
            }
            previous = name;
        }
    }
}
