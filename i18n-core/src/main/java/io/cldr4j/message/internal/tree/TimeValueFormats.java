package io.cldr4j.message.internal.tree;

import io.cldr4j.internal.Lazy;
import io.cldr4j.message.internal.argument.RenderContext;
import io.cldr4j.time.DateTimeOptions;
import io.cldr4j.time.RelativeOptions;
import io.cldr4j.time.internal.TimeFormats;
import io.cldr4j.time.internal.TimeSettings;
import io.cldr4j.time.internal.TimeValues;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The formats of {@code date}, {@code time} and {@code relative} arguments. */
final class TimeValueFormats {

    private static final List<String> STANDARD = List.of("short", "medium", "long", "full");

    private TimeValueFormats() {}

    static ValueFormat date(String style) {
        return dateOrTime(true, style);
    }

    static ValueFormat time(String style) {
        return dateOrTime(false, style);
    }

    static ValueFormat relative(String style) {
        RelativeOptions options = RelativeOptions.of(ValueFormats.options(ValueFormats.words(style)));
        return (value, rendering) -> {
            RenderContext context = rendering.context();
            TimeFormats times = context.formats().times();
            if (value instanceof Number amount) {
                return times.relativeRounded(amount.doubleValue(), options, context.zone(), context.clock());
            } else if (value instanceof Duration duration) {
                return times.relative(duration, options, context.zone(), context.clock());
            } else {
                return times.relative(temporal(value), options, context.zone(), context.clock());
            }
        };
    }

    private static ValueFormat dateOrTime(boolean date, String given) {
        DateArgumentStyle parsed = DateArgumentStyle.of(given);
        String style = parsed.fields();
        if (style.isEmpty() || STANDARD.contains(style.toLowerCase(Locale.ROOT))) {
            return with(date, style.isEmpty() ? parsed.options() : parsed.optionsWith("format", style));
        }
        // In ICU either type takes any skeleton or pattern.
        if (style.startsWith("::")) {
            return anyFields(parsed.optionsWith("skeleton", style.substring(2).strip()));
        }
        if (!style.matches("[A-Za-z][A-Za-z0-9_-]*")) {
            return anyFields(parsed.optionsWith("pattern", style));
        }
        // "ticket" may be a named format and "yyyy" a pattern: only the backend can tell.
        DateTimeOptions named = parsed.optionsWith("format", style);
        ValueFormat ofKind = with(date, named);
        ValueFormat ofDateTime = anyFields(named);
        Lazy<ValueFormat> pattern = new Lazy<>(() -> anyFields(parsed.optionsWith("pattern", style)));
        return (value, rendering) -> {
            TimeSettings settings = rendering.context().formats().timeSettings();
            if ((date ? settings.dates() : settings.times()).containsKey(style)) {
                return ofKind.print(value, rendering);
            }
            return (settings.dateTimes().containsKey(style) ? ofDateTime : pattern.get()).print(value, rendering);
        };
    }

    private static ValueFormat with(boolean date, DateTimeOptions options) {
        return (value, rendering) -> {
            RenderContext context = rendering.context();
            TimeFormats times = context.formats().times();
            return date
                    ? times.date(temporal(value), options, context.zone())
                    : times.time(temporal(value), options, context.zone());
        };
    }

    private static ValueFormat anyFields(DateTimeOptions options) {
        return (value, rendering) -> {
            RenderContext context = rendering.context();
            return context.formats().times().dateTime(temporal(value), options, context.zone());
        };
    }

    /** As in ICU and the JDK, a number counts milliseconds since 1970. */
    private static TemporalAccessor temporal(@Nullable Object value) {
        if (value instanceof Number millis) {
            return Instant.ofEpochMilli(millis.longValue());
        }
        TemporalAccessor time = value == null ? null : TimeValues.of(value);
        if (time == null) {
            throw ValueFormats.notA("date or a time", value);
        }
        return time;
    }
}
