package io.cldr4j.tools.internal.check.trial;

import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.internal.option.OptionValue;
import io.cldr4j.number.NumberOptions;
import io.cldr4j.number.internal.option.NumberOption;
import io.cldr4j.time.IntervalOptions;
import io.cldr4j.time.RelativeOptions;
import io.cldr4j.time.TemporalOptions;
import io.cldr4j.time.internal.TimeOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A format that options name and that is not built in.
 *
 * @param kind as in {@code cldr.formats.date-time}
 * @param builtIn the names that are built in for that kind
 */
record NamedFormat(String kind, String name, List<String> builtIn) {

    /** @param method the formatter's, which tells whether a date's format, a time's or that of both is meant */
    static Optional<NamedFormat> in(Object options, String method) {
        if (options instanceof NumberOptions number) {
            List<String> builtIn = Stream.of(NumberOptions.Format.values())
                    .map(OptionValue::nameOf)
                    .toList();
            return NumberOption.VALUES.apply(number).get(NumberOption.FORMAT) instanceof String name
                    ? Optional.of(new NamedFormat("number", name, builtIn))
                    : Optional.empty();
        } else if (options instanceof RelativeOptions relative) {
            return of("relative", TimeOption.RELATIVE_VALUES.apply(relative), TimeOption.RELATIVE_FORMATS);
        } else if (options instanceof TemporalOptions<?> temporal) {
            String kind = switch (method) {
                case "date", "parseDate" -> "date";
                case "time", "parseTime" -> "time";
                default -> options instanceof IntervalOptions ? "interval" : "date-time";
            };
            return of(kind, TimeOption.VALUES.apply(temporal), TimeOption.STANDARD_FORMATS);
        }
        return Optional.empty();
    }

    private static Optional<NamedFormat> of(String kind, OptionSet options, List<String> builtIn) {
        return Optional.ofNullable(options.get(TimeOption.FORMAT))
                .filter(name -> !builtIn.contains(name))
                .map(name -> new NamedFormat(kind, name, builtIn));
    }
}
