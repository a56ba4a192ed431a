package io.cldr4j.time.internal;

import io.cldr4j.internal.BoundedCache;
import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.time.TemporalOptions;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The formats of one kind, for all locales, so that the bound holds however many of them there are. Options that differ
 * only in the zone share a format.
 */
final class FormatCache<F> {

    /** A format, and the zone that its options ask for. */
    record Zoned<F>(F format, @Nullable ZoneId zone) {

        ZoneId zoneOr(ZoneId current) {
            return zone != null ? zone : current;
        }
    }

    private record Key(Locale locale, OptionSet options) {}

    private static final int CAPACITY = 2_048;

    private final TemporalOptions<?> none;
    private final BiFunction<OptionSet, Locale, F> factory;
    private final BoundedCache<TemporalOptions<?>, Zoned<OptionSet>> resolved;
    private final BoundedCache<Key, F> formats;

    /**
     * @param kind what is being formatted, for errors
     * @param none the options with nothing set
     */
    <O extends TemporalOptions<O>> FormatCache(
            String kind, O none, Map<String, O> named, BiFunction<OptionSet, Locale, F> factory) {
        this.none = none;
        this.factory = factory;
        this.formats = new BoundedCache<>(CAPACITY, key -> factory.apply(key.options, key.locale));
        this.resolved = new BoundedCache<>(CAPACITY, options -> {
            OptionSet all = TimeSettings.expand(options, kind, TimeOption.STANDARD_FORMATS, named, TimeOption.VALUES);
            return new Zoned<>(all.without(TimeOption.ZONE), all.get(TimeOption.ZONE));
        });
    }

    /** One locale's view of the cache. It holds on to the format without options. */
    final class InLocale {

        private final Locale locale;
        private final F usual;

        InLocale(Locale locale) {
            this.locale = locale;
            this.usual = factory.apply(OptionSet.EMPTY, locale);
        }

        Zoned<F> get(TemporalOptions<?> options) {
            if (options.equals(none)) {
                return new Zoned<>(usual, null);
            }
            Zoned<OptionSet> asked = resolved.get(options);
            boolean onlyZone = asked.format.equals(OptionSet.EMPTY);
            return new Zoned<>(onlyZone ? usual : formats.get(new Key(locale, asked.format)), asked.zone);
        }
    }

    InLocale in(Locale locale) {
        return new InLocale(locale);
    }
}
