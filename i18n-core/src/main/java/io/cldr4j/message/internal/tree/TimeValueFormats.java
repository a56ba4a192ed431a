package io.cldr4j.message.internal.tree;

import io.cldr4j.internal.Lazy;
import io.cldr4j.message.internal.argument.RenderContext;
import io.cldr4j.time.DateTimeOptions;
import io.cldr4j.time.RelativeOptions;
import io.cldr4j.time.internal.TimeFormats;
import io.cldr4j.time.internal.TimeSettings;
import io.cldr4j.time.internal.TimeValues;
import io.cldr4j.time.internal.pattern.DatePattern;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats of {@code date}, {@code time} and {@code relative} arguments. */
final class TimeValueFormats {

    private static final List<String> STANDARD = List.of("short", "medium", "long", "full");
    private static final Pattern LAST_OPTION = Pattern.compile("(?<![^\\s,])([A-Za-z-]+=[^\\s,']+)$");

    private TimeValueFormats() {}

    static ValueFormat date(String style) {
        return dateOrTime(true, style);
    }

    static ValueFormat time(String style) {
        return dateOrTime(false, style);
    }

    static ValueFormat relative(String style) {
        RelativeOptions options = RelativeOptions.of(ValueFormats.options(ValueFormats.words(style)));
        return (out, value, rendering) -> {
            RenderContext context = rendering.context();
            TimeFormats times = context.formats().times();
            if (value instanceof Number amount) {
                out.append(times.relative(Math.round(amount.doubleValue()), options, context.zone(), context.clock()));
            } else if (value instanceof Duration duration) {
                out.append(times.relative(duration, options, context.zone(), context.clock()));
            } else {
                out.append(times.relative(temporal(value), options, context.zone(), context.clock()));
            }
        };
    }

    /** The style chooses the fields, and may end in options: {@code full capitalization=sentence}. */
    private static ValueFormat dateOrTime(boolean date, String given) {
        String style = given.strip();
        List<String> options = new ArrayList<>();
        for (Matcher last = LAST_OPTION.matcher(style); last.find() && !isPattern(last.group(1)); last.reset(style)) {
            options.add(last.group(1));
            style = style.substring(0, last.start()).replaceFirst("[\\s,]+$", "");
        }
        return dateOrTime(date, style, options);
    }

    /** A pattern may have an equals sign too, but every option has a letter that is no field. */
    private static boolean isPattern(String word) {
        try {
            DatePattern.parse(word);
            return true;
        } catch (IllegalArgumentException noPattern) {
            return false;
        }
    }

    private static DateTimeOptions options(String name, String value, List<String> more) {
        List<String> words = new ArrayList<>(more);
        words.add(name + "=" + value);
        return DateTimeOptions.of(ValueFormats.options(words));
    }

    private static ValueFormat dateOrTime(boolean date, String style, List<String> more) {
        if (style.isEmpty()) {
            return with(date, DateTimeOptions.of(ValueFormats.options(more)));
        } else if (STANDARD.contains(style.toLowerCase(Locale.ROOT))) {
            return with(date, options("format", style, more));
        }
        // In ICU either type takes any skeleton or pattern.
        if (style.startsWith("::")) {
            return anyFields(options("skeleton", style.substring(2).strip(), more));
        }
        if (!style.matches("[A-Za-z][A-Za-z0-9_-]*")) {
            return anyFields(options("pattern", style, more));
        }
        // "ticket" may be a named format and "yyyy" a pattern: only the backend can tell.
        DateTimeOptions named = options("format", style, more);
        ValueFormat ofKind = with(date, named);
        ValueFormat ofDateTime = anyFields(named);
        Lazy<ValueFormat> pattern = new Lazy<>(() -> anyFields(options("pattern", style, more)));
        return (out, value, rendering) -> {
            TimeSettings settings = rendering.context().formats().timeSettings();
            if ((date ? settings.dates() : settings.times()).containsKey(style)) {
                ofKind.append(out, value, rendering);
            } else {
                (settings.dateTimes().containsKey(style) ? ofDateTime : pattern.get()).append(out, value, rendering);
            }
        };
    }

    private static ValueFormat with(boolean date, DateTimeOptions options) {
        return (out, value, rendering) -> {
            RenderContext context = rendering.context();
            TimeFormats times = context.formats().times();
            out.append(
                    date
                            ? times.date(temporal(value), options, context.zone())
                            : times.time(temporal(value), options, context.zone()));
        };
    }

    private static ValueFormat anyFields(DateTimeOptions options) {
        return (out, value, rendering) -> {
            RenderContext context = rendering.context();
            out.append(context.formats().times().dateTime(temporal(value), options, context.zone()));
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
