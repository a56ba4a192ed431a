package io.cldr4j;

import io.cldr4j.locale.PseudoLocale;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a facade's {@code with…} methods have fixed. A locale or zone that is null follows the current one. */
record Pins(@Nullable Locale locale, @Nullable ZoneId zone, Clock clock) {

    static final Pins NONE = new Pins(null, null, Clock.systemUTC());

    Pins withLocale(Locale other) {
        return new Pins(PseudoLocale.resolveAlias(Objects.requireNonNull(other, "locale")), zone, clock);
    }

    Pins withZone(ZoneId other) {
        return new Pins(locale, Objects.requireNonNull(other, "zone"), clock);
    }

    Pins withClock(Clock other) {
        return new Pins(locale, zone, Objects.requireNonNull(other, "clock"));
    }

    Locale locale(Cldr cldr) {
        return locale != null ? locale : cldr.currentLocale();
    }

    ZoneId zone(Cldr cldr) {
        return zone != null ? zone : cldr.currentZone();
    }
}
