package io.cldr4j.time.internal;

import io.cldr4j.internal.BoundedCache;
import io.cldr4j.time.DateTimeOptions;
import io.cldr4j.time.IntervalOptions;
import io.cldr4j.time.RelativeOptions;
import io.cldr4j.time.internal.pattern.Parts;
import java.util.Map;

/** The formats that all locales of one backend keep together. */
final class SharedTimeFormats {

    final FormatCache<DateTimeFormat> dates;
    final FormatCache<DateTimeFormat> times;
    final FormatCache<DateTimeFormat> dateTimes;
    final FormatCache<IntervalFormat> intervals;

    private final TimeSettings settings;
    private final Map<String, RelativeOptions> namedRelatives;
    private final BoundedCache<RelativeOptions, RelativeFormat> relatives =
            new BoundedCache<>(4_096, this::newRelative);

    SharedTimeFormats(
            TimeSettings settings,
            Map<String, IntervalOptions> namedIntervals,
            Map<String, RelativeOptions> namedRelatives) {
        this.namedRelatives = namedRelatives;
        this.settings = settings;
        this.dates = cache("date", Parts.DATE, settings.dates());
        this.times = cache("time", Parts.TIME, settings.times());
        this.dateTimes = cache("date-time", Parts.DATE | Parts.TIME, settings.dateTimes());
        this.intervals = new FormatCache<>(
                "interval",
                IntervalOptions.defaults(),
                namedIntervals,
                (options, locale) -> new IntervalFormat(options, new CalendarLocale(locale, settings.calendar())));
    }

    private FormatCache<DateTimeFormat> cache(String kind, int wanted, Map<String, DateTimeOptions> named) {
        return new FormatCache<>(
                kind,
                DateTimeOptions.defaults(),
                named,
                (options, locale) ->
                        new DateTimeFormat(wanted, options, new CalendarLocale(locale, settings.calendar())));
    }

    /** An origin changes from call to call, so options that have one are not kept. */
    RelativeFormat relative(RelativeOptions options) {
        RelativeFormat known = relatives.getIfPresent(options);
        if (known != null) {
            return known;
        }
        boolean hasOrigin = TimeOption.RELATIVE_VALUES.apply(options).has(TimeOption.RELATIVE_TO);
        return hasOrigin ? newRelative(options) : relatives.get(options);
    }

    private RelativeFormat newRelative(RelativeOptions options) {
        return new RelativeFormat(TimeSettings.expand(
                options, "relative", TimeOption.RELATIVE_FORMATS, namedRelatives, TimeOption.RELATIVE_VALUES));
    }
}
