package io.cldr4j.time.internal;

import io.cldr4j.internal.Accessor;
import io.cldr4j.internal.Lazy;
import io.cldr4j.internal.Quote;
import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.time.DateTimeOptions;
import io.cldr4j.time.IntervalOptions;
import io.cldr4j.time.RelativeOptions;
import io.cldr4j.time.TemporalOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The configured calendar and named formats, and what has been compiled from them. */
public final class TimeSettings {

    private final @Nullable String calendar;
    private final Map<String, DateTimeOptions> dates;
    private final Map<String, DateTimeOptions> times;
    private final Map<String, DateTimeOptions> dateTimes;
    private final Lazy<SharedTimeFormats> shared;

    public TimeSettings(
            @Nullable String calendar,
            Map<String, DateTimeOptions> dates,
            Map<String, DateTimeOptions> times,
            Map<String, DateTimeOptions> dateTimes,
            Map<String, IntervalOptions> intervals,
            Map<String, RelativeOptions> relatives) {
        this.calendar = calendar == null ? null : TimeOption.CALENDAR.convert(calendar);
        this.dates = Map.copyOf(dates);
        this.times = Map.copyOf(times);
        this.dateTimes = Map.copyOf(dateTimes);
        Map<String, IntervalOptions> namedIntervals = Map.copyOf(intervals);
        Map<String, RelativeOptions> namedRelatives = Map.copyOf(relatives);
        this.shared = new Lazy<>(() -> new SharedTimeFormats(this, namedIntervals, namedRelatives));
    }

    @Nullable
    String calendar() {
        return calendar;
    }

    public Map<String, DateTimeOptions> dates() {
        return dates;
    }

    public Map<String, DateTimeOptions> times() {
        return times;
    }

    public Map<String, DateTimeOptions> dateTimes() {
        return dateTimes;
    }

    SharedTimeFormats shared() {
        return shared.get();
    }

    public static void checkTemporal(String name, TemporalOptions<?> named) {
        check(name, TimeOption.VALUES.apply(named), TimeOption.STANDARD_FORMATS);
    }

    public static void checkRelative(String name, RelativeOptions named) {
        check(name, TimeOption.RELATIVE_VALUES.apply(named), TimeOption.RELATIVE_FORMATS);
    }

    /** The options have checked their own values, which leaves the two names. */
    private static void check(String name, OptionSet named, List<String> builtIn) {
        if (builtIn.contains(TimeOption.FORMAT.convert(name))) {
            throw new IllegalArgumentException(Quote.of(name) + " is a built-in format; choose another name");
        }
        String base = named.get(TimeOption.FORMAT);
        if (base != null && !builtIn.contains(base)) {
            throw new IllegalArgumentException("A named format cannot build on " + Quote.of(base)
                    + "; the values for its format are: " + String.join(", ", builtIn));
        }
    }

    /** The options with a {@code format} that is not built in replaced by the configured format of that name. */
    static <O> OptionSet expand(
            O options,
            String kind,
            List<String> builtIn,
            Map<String, ? extends O> named,
            Accessor<O, OptionSet> values) {
        OptionSet given = values.apply(options);
        String format = given.get(TimeOption.FORMAT);
        if (format == null || builtIn.contains(format)) {
            return given;
        }
        O found = named.get(format);
        if (found == null) {
            List<String> valid = new ArrayList<>(builtIn);
            valid.addAll(new TreeSet<>(named.keySet()));
            throw new IllegalArgumentException("Unknown " + kind + " format " + Quote.of(format) + "; the formats are: "
                    + String.join(", ", valid));
        }
        return values.apply(found).overriddenBy(given.without(TimeOption.FORMAT));
    }
}
