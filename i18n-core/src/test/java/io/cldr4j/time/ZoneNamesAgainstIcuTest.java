package io.cldr4j.time;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.TimeZoneFormat;
import com.ibm.icu.text.TimeZoneFormat.Style;
import com.ibm.icu.text.TimeZoneNames;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import io.cldr4j.Cldr;
import io.cldr4j.time.internal.data.IcuZone;
import io.cldr4j.time.internal.data.ZoneOffsets;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A name or an offset that is kept for one instant must not be given for another that has a different one. */
class ZoneNamesAgainstIcuTest {

    private static final long END = Instant.parse("2045-01-01T00:00:00Z").getEpochSecond();
    private static final int DAY = 86_400;
    private static final List<ZoneId> ZONES = ZoneId.getAvailableZoneIds().stream()
            .sorted()
            .filter(id -> TimeZone.getCanonicalID(id) != null)
            .map(ZoneId::of)
            .toList();

    private final Random random = new Random(18);
    private final List<String> differences = new ArrayList<>();

    @Test
    void everyLocale() {
        for (Locale locale : Cldr.allLocales()) {
            ZoneId zone = ZONES.get(random.nextInt(ZONES.size()));
            Style any = Style.values()[random.nextInt(Style.values().length)];
            for (int i = 0; i < 8; i++) {
                long second = random.nextLong(-END, END);
                for (Style style : List.of(Style.SPECIFIC_SHORT, Style.SPECIFIC_LONG, Style.GENERIC_LONG, any)) {
                    compare(ULocale.forLocale(locale), style, zone, second);
                }
            }
        }
        assertThat(differences).isEmpty();
    }

    @Test
    void everyChangeOfEveryZone() {
        assertThat(ZONES).hasSizeGreaterThan(500);
        for (ZoneId zone : ZONES) {
            ULocale locale = List.of(ULocale.US, ULocale.UK, ULocale.GERMANY).get(random.nextInt(3));
            for (long change : changes(zone)) {
                // A generic name also changes with the clocks of other zones, and 184 days from summer time.
                long near = change + random.nextInt(-1, 2) * 184L * DAY + random.nextInt(-DAY / 4, DAY / 4);
                for (long second : new long[] {change - 1, change, near}) {
                    compare(locale, Style.SPECIFIC_LONG, zone, second);
                    compare(locale, Style.GENERIC_LONG, zone, second);
                }
            }
        }
        assertThat(differences).isEmpty();
    }

    @Test
    void offsetsAreThoseOfJavaTime() {
        for (ZoneId zone : ZONES) {
            List<Long> seconds = clockChanges(zone);
            seconds.addAll(List.of(Instant.MIN.getEpochSecond() / 2, random.nextLong(-100 * END, 100 * END)));
            for (long second : seconds) {
                for (Instant instant : List.of(Instant.ofEpochSecond(second, -1), Instant.ofEpochSecond(second))) {
                    assertThat(ZoneOffsets.at(instant, zone))
                            .isEqualTo(zone.getRules().getOffset(instant));
                }
            }
        }
    }

    @Test
    void theNameForTodayInEveryLocale() {
        for (Locale locale : Cldr.allLocales()) {
            TimeZoneFormat icu = TimeZoneFormat.getInstance(locale);
            String utc = icu.getTimeZoneNames().getDisplayName("Etc/UTC", TimeZoneNames.NameType.LONG_STANDARD, 0);
            ZoneId zone = Fixtures.zone(random);
            long now = Instant.now().toEpochMilli();

            assertThat(Fixtures.in(locale).zoneName(ZoneId.of("UTC")))
                    .isEqualTo(Objects.requireNonNullElse(utc, "UTC"));
            assertThat(Fixtures.in(locale).zoneName(zone))
                    .isEqualTo(icu.format(Style.GENERIC_LONG, TimeZone.getFrozenTimeZone(zone.getId()), now));
        }
    }

    private static List<Long> clockChanges(ZoneId zone) {
        List<Long> changes = new ArrayList<>();
        for (ZoneOffsetTransition next = zone.getRules().nextTransition(Instant.ofEpochSecond(-END));
                next != null && next.toEpochSecond() < END;
                next = zone.getRules().nextTransition(next.getInstant())) {
            changes.add(next.toEpochSecond());
        }
        return changes;
    }

    /** Those of the clocks, and the moves to another metazone. */
    private static List<Long> changes(ZoneId zone) {
        List<Long> changes = clockChanges(zone);
        TimeZoneNames names = TimeZoneNames.getInstance(ULocale.ROOT);
        String id = TimeZone.getCanonicalID(zone.getId());
        for (long second = -DAY; second < END; ) {
            String metazone = names.getMetaZoneID(id, second * 1000);
            long step = 8 * DAY;
            while (step > 1 && !Objects.equals(metazone, names.getMetaZoneID(id, (second + step) * 1000))) {
                step /= 2;
            }
            second += step;
            if (step == 1) {
                changes.add(second);
            }
        }
        return changes;
    }

    private void compare(ULocale locale, Style style, ZoneId zone, long second) {
        String ours = IcuZone.of(zone).name(locale, style, second * 1000);
        String icu = TimeZoneFormat.getInstance(locale)
                .format(style, TimeZone.getFrozenTimeZone(zone.getId()), second * 1000);
        if (!ours.equals(icu)) {
            differences.add(locale + " " + style + " " + zone + " " + second + ": " + ours + " but ICU: " + icu + "\n");
        }
    }
}
