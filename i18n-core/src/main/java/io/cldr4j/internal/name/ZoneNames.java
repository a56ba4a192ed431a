package io.cldr4j.internal.name;

import com.ibm.icu.text.TimeZoneFormat;
import com.ibm.icu.text.TimeZoneNames;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.concurrent.TimeUnit;

/** The names of time zones in one locale. */
final class ZoneNames {

    private final TimeZoneFormat format;

    ZoneNames(ULocale locale) {
        this.format = TimeZoneFormat.getInstance(locale);
    }

    /** The name as of today: places move from one named zone to another. */
    String name(ZoneId zone) {
        Instant now = Instant.now();
        if (zone.normalized().equals(ZoneOffset.UTC)) {
            return utc(now);
        }
        TimeZone known = TimeZone.getFrozenTimeZone(zone.getId());
        if (zone.getRules().isFixedOffset() || known.getID().equals(TimeZone.UNKNOWN_ZONE_ID)) {
            return offset(zone, now);
        }
        return format.format(TimeZoneFormat.Style.GENERIC_LONG, known, now.toEpochMilli());
    }

    /** The city and its offset at this moment: "Berlin (GMT+01:00)". */
    String label(String id, Instant now) {
        // ICU has the cities under CLDR's ids, and for any other makes up an English one from the id.
        String place = id.equals(CodeLists.UTC)
                ? utc(now)
                : format.getTimeZoneNames().getExemplarLocationName(TimeZone.getCanonicalID(id));
        return place + " (" + offset(ZoneId.of(id), now) + ")";
    }

    private String utc(Instant now) {
        String name = format.getTimeZoneNames()
                .getDisplayName(CodeLists.UTC, TimeZoneNames.NameType.LONG_STANDARD, now.toEpochMilli());
        return name != null ? name : "UTC";
    }

    private String offset(ZoneId zone, Instant now) {
        int seconds = zone.getRules().getOffset(now).getTotalSeconds();
        return format.formatOffsetLocalizedGMT((int) TimeUnit.SECONDS.toMillis(seconds));
    }
}
