package io.cldr4j.internal.name;

import com.ibm.icu.text.TimeZoneFormat;
import com.ibm.icu.text.TimeZoneFormat.Style;
import com.ibm.icu.util.ULocale;
import io.cldr4j.time.internal.data.IcuZone;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** The names of time zones in one locale. They take a lot of room, so this class holds on to none of ICU's data. */
final class ZoneNames {

    private final ULocale locale;

    ZoneNames(Locale locale) {
        ULocale full = ULocale.forLocale(locale);
        this.locale = new ULocale(full.getBaseName()).setKeywordValue("numbers", full.getKeywordValue("numbers"));
    }

    /** The name as of today: places move from one named zone to another. */
    String name(ZoneId zone) {
        Instant now = Instant.now();
        if (zone.normalized().equals(ZoneOffset.UTC)) {
            return utc();
        }
        IcuZone icu = IcuZone.of(zone);
        return zone.getRules().isFixedOffset() || !icu.isKnown()
                ? offset(zone, now)
                : icu.name(locale, Style.GENERIC_LONG, now.toEpochMilli());
    }

    /** The city and its offset at this moment: "Berlin (GMT+01:00)". */
    String label(String id, Instant now) {
        ZoneId zone = ZoneId.of(id);
        String place = id.equals(CodeLists.UTC)
                ? utc()
                : IcuZone.of(zone).name(locale, Style.EXEMPLAR_LOCATION, now.toEpochMilli());
        return place + " (" + offset(zone, now) + ")";
    }

    /** Without a name for it, ICU would print the offset. */
    private String utc() {
        IcuZone utc = IcuZone.of(ZoneOffset.UTC);
        String name = utc.name(locale, Style.SPECIFIC_LONG, 0);
        return name.equals(utc.name(locale, Style.LOCALIZED_GMT, 0)) ? "UTC" : name;
    }

    private String offset(ZoneId zone, Instant now) {
        int seconds = zone.getRules().getOffset(now).getTotalSeconds();
        return TimeZoneFormat.getInstance(locale).formatOffsetLocalizedGMT((int) TimeUnit.SECONDS.toMillis(seconds));
    }
}
