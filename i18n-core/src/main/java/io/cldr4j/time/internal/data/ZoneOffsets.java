package io.cldr4j.time.internal.data;

import io.cldr4j.internal.BoundedCache;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;

/** The offsets that {@code java.time} gives, without its search through the year's rules. */
public final class ZoneOffsets {

    /** About 30,000 years. A timeline looks ahead, which fails near the last instant. */
    private static final long MAX_SECONDS = 1_000_000_000_000L;

    private static final BoundedCache<ZoneId, Timeline<ZoneOffset>> TIMELINES =
            new BoundedCache<>(1_024, zone -> timeline(zone.getRules()));

    private ZoneOffsets() {}

    public static ZoneOffset at(Instant instant, ZoneId zone) {
        if (zone instanceof ZoneOffset fixed) {
            return fixed;
        }
        long second = instant.getEpochSecond();
        return Math.abs(second) < MAX_SECONDS
                ? TIMELINES.get(zone).at(second)
                : zone.getRules().getOffset(instant);
    }

    private static Timeline<ZoneOffset> timeline(ZoneRules rules) {
        return new Timeline<>(second -> rules.getOffset(Instant.ofEpochSecond(second)), (from, limit) -> {
            ZoneOffsetTransition next = rules.nextTransition(Instant.ofEpochSecond(from));
            return next == null ? limit : Math.min(limit, next.toEpochSecond());
        });
    }
}
