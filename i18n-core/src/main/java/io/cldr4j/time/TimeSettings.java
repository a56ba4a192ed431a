package io.cldr4j.time;

import io.cldr4j.internal.Internal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The configured calendar and named formats.
 *
 * @hidden
 */
@Internal
@SuppressWarnings("InvalidBlockTag")
public record TimeSettings(
        @Nullable String calendar,
        Map<String, DateTimeOptions> dates,
        Map<String, DateTimeOptions> times,
        Map<String, DateTimeOptions> dateTimes,
        Map<String, IntervalOptions> intervals,
        Map<String, RelativeOptions> relatives) {

    public static void checkDate(String name, DateTimeOptions named) {}

    public static void checkTime(String name, DateTimeOptions named) {}

    public static void checkDateTime(String name, DateTimeOptions named) {}

    public static void checkInterval(String name, IntervalOptions named) {}

    public static void checkRelative(String name, RelativeOptions named) {}
}
