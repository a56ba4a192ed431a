package io.cldr4j.time;

import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** Formatters, options in the notation of the example tables, and seeded values. */
final class Fixtures {

    /** A Saturday, half an hour after midnight. */
    static final Instant NOW = Instant.parse("2020-05-30T00:30:00Z");

    /** Zones whose rules for 2008 to 2023 are the same in every JDK and ICU that we run on. */
    private static final List<String> ZONES = List.of(
            "America/New_York",
            "America/St_Johns",
            "America/Sao_Paulo",
            "Europe/Berlin",
            "Europe/London",
            "Europe/Moscow",
            "Asia/Kolkata",
            "Asia/Tokyo",
            "Australia/Lord_Howe",
            "Pacific/Apia");

    private static final Cldr CLDR = Cldr.builder().timeZone(ZoneOffset.UTC).build();

    private Fixtures() {}

    static CldrFormatter in(String tag) {
        return in(Locale.forLanguageTag(tag));
    }

    static CldrFormatter in(Locale locale) {
        return CLDR.formatter().withLocale(locale).withClock(Clock.fixed(NOW, ZoneOffset.UTC));
    }

    static DateTimeOptions options(String pairs) {
        return DateTimeOptions.of(map(pairs));
    }

    static Map<String, String> map(String pairs) {
        Map<String, String> map = new LinkedHashMap<>();
        for (String pair : pairs == null || pairs.isEmpty() ? new String[0] : pairs.split(" & ")) {
            map.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return map;
    }

    /** For tests that are not about the kind of space, which the example tables pin. */
    static String plain(String text) {
        return text.replaceAll("\\h", " ");
    }

    static ZoneId zone(Random random) {
        return ZoneId.of(ZONES.get(random.nextInt(ZONES.size())));
    }

    /** A whole second: at any time, or within hours of a change of clocks, or within days of a year's end. */
    static Instant instant(Random random, ZoneId zone) {
        LocalDate newYear = LocalDate.of(random.nextInt(2009, 2021), 1, 1);
        Instant any = newYear.atStartOfDay(zone).toInstant().plusSeconds(random.nextInt(365 * 86_400));
        ZoneOffsetTransition change = zone.getRules().nextTransition(any);
        return switch (random.nextInt(3)) {
            case 0 -> newYear.atStartOfDay(zone).toInstant().plusSeconds(random.nextInt(-4 * 86_400, 4 * 86_400));
            case 1 -> change == null ? any : change.getInstant().plusSeconds(random.nextInt(-7200, 7200));
            default -> any;
        };
    }
}
