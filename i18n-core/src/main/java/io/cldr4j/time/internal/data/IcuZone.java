package io.cldr4j.time.internal.data;

import com.ibm.icu.text.TimeZoneFormat;
import com.ibm.icu.text.TimeZoneFormat.Style;
import com.ibm.icu.text.TimeZoneNames;
import com.ibm.icu.util.BasicTimeZone;
import com.ibm.icu.util.SimpleTimeZone;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.TimeZoneTransition;
import com.ibm.icu.util.ULocale;
import io.cldr4j.internal.BoundedCache;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A zone as ICU knows it. ICU looks each name up under a lock, so the names are kept, for all locales together. */
public final class IcuZone {

    /** All about an instant that decides the zone's names, but for the generic ones. A zone has a few, each once. */
    final class Season {

        private final int standard;
        private final int daylight;

        /** The group of zones that share a name, such as Central Europe. Places move between them. */
        private final @Nullable String metazone;

        private final long sample;

        private Season(int standard, int daylight, @Nullable String metazone, long sample) {
            this.standard = standard;
            this.daylight = daylight;
            this.metazone = metazone;
            this.sample = sample;
        }

        boolean has(ZoneOffset offset) {
            return standard + daylight == offset.getTotalSeconds() * 1000;
        }

        /** What ICU's {@code TimeZoneFormat} prints for an instant of this season. */
        String name(ULocale locale, Style style, long millis) {
            return style == Style.GENERIC_SHORT || style == Style.GENERIC_LONG
                    ? genericName(locale, style, millis)
                    : BY_SEASON.get(new SeasonName(locale, style, this));
        }

        private String lookUp(ULocale locale, Style style) {
            return IcuZone.this.lookUp(locale, style, sample);
        }
    }

    private record SeasonName(ULocale locale, Style style, Season season) {

        /** A record's own methods are slower. */
        @Override
        public int hashCode() {
            return (locale.hashCode() * 31 + style.ordinal()) * 31 + season.hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof SeasonName that
                    && season.equals(that.season)
                    && style == that.style
                    && locale.equals(that.locale);
        }
    }

    private record DayName(ULocale locale, Style style, IcuZone zone, long day) {}

    private static final long DAY_MILLIS = 86_400_000;
    private static final TimeZoneNames METAZONES = TimeZoneNames.getInstance(ULocale.ROOT);
    private static final BoundedCache<ZoneId, IcuZone> ZONES = new BoundedCache<>(1_024, IcuZone::new);
    private static final BoundedCache<SeasonName, String> BY_SEASON =
            new BoundedCache<>(32_768, key -> key.season.lookUp(key.locale, key.style));

    /** A generic name also depends on the months around the instant, and on the clocks of other zones. */
    private static final BoundedCache<DayName, Optional<String>> BY_DAY =
            new BoundedCache<>(8_192, key -> key.zone.allDay(key.locale, key.style, key.day));

    private final BasicTimeZone zone;
    private final @Nullable String canonicalId;
    private final boolean utc;
    private volatile Season[] seasons = {};
    private final Timeline<Season> timeline = new Timeline<>(this::findSeason, this::nextChange);

    private IcuZone(ZoneId id) {
        this.zone = (BasicTimeZone) toIcu(id).freeze();
        this.canonicalId = TimeZone.getCanonicalID(zone.getID());
        this.utc = zone.getID().endsWith("UTC");
    }

    public static IcuZone of(ZoneId id) {
        return ZONES.get(id);
    }

    private static TimeZone toIcu(ZoneId id) {
        boolean utc = id.equals(ZoneOffset.UTC) || id.getId().equals("UT");
        TimeZone known = TimeZone.getTimeZone(utc ? "UTC" : id.getId(), TimeZone.TIMEZONE_ICU);
        // For a zone without a name, ICU prints the offset.
        return known.getID().equals(TimeZone.UNKNOWN_ZONE_ID)
                ? new SimpleTimeZone(id.getRules().getOffset(Instant.EPOCH).getTotalSeconds() * 1000, id.getId())
                : known;
    }

    /** What ICU's {@code TimeZoneFormat} prints. */
    public String name(ULocale locale, Style style, long millis) {
        return season(millis).name(locale, style, millis);
    }

    private String genericName(ULocale locale, Style style, long millis) {
        return BY_DAY.get(new DayName(locale, style, this, Math.floorDiv(millis, DAY_MILLIS)))
                .orElseGet(() -> lookUp(locale, style, millis));
    }

    public boolean isKnown() {
        return canonicalId != null;
    }

    boolean isUtc() {
        return utc;
    }

    boolean isInCountry() {
        return canonicalId != null && !TimeZone.getRegion(canonicalId).equals("001");
    }

    Season season(long millis) {
        return timeline.at(Math.floorDiv(millis, 1000));
    }

    private Season findSeason(long second) {
        long millis = second * 1000;
        int[] offsets = new int[2];
        zone.getOffset(millis, false, offsets);
        String metazone = metazone(second);
        Season[] known = seasons;
        for (Season season : known) {
            if (season.standard == offsets[0]
                    && season.daylight == offsets[1]
                    && Objects.equals(season.metazone, metazone)) {
                return season;
            }
        }
        // A race drops the loser's season, which is then added again, and never adds one twice.
        Season[] more = Arrays.copyOf(known, known.length + 1);
        more[known.length] = new Season(offsets[0], offsets[1], metazone, millis);
        seasons = more;
        return more[known.length];
    }

    private @Nullable String metazone(long second) {
        return canonicalId == null ? null : METAZONES.getMetaZoneID(canonicalId, second * 1000);
    }

    private long nextChange(long from, long limit) {
        TimeZoneTransition next = zone.getNextTransition(from * 1000, false);
        long until = next == null ? limit : Math.min(limit, -Math.floorDiv(-next.getTime(), 1000));
        // ICU does not tell when a zone moves to another metazone, so the span is halved until it holds no move.
        while (!Objects.equals(metazone(from), metazone(until - 1))) {
            until = from + (until - from) / 2;
        }
        return until;
    }

    /** Empty for a day on which the name or the clocks change. */
    private Optional<String> allDay(ULocale locale, Style style, long day) {
        long first = day * DAY_MILLIS;
        long last = first + DAY_MILLIS - 1;
        return Optional.of(lookUp(locale, style, first))
                .filter(name -> season(first).equals(season(last)) && name.equals(lookUp(locale, style, last)));
    }

    private String lookUp(ULocale locale, Style style, long millis) {
        return TimeZoneFormat.getInstance(locale).format(style, zone, millis);
    }
}
