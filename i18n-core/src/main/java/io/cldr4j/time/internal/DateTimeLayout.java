package io.cldr4j.time.internal;

import io.cldr4j.internal.option.Option;
import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.time.DateTimeOptions;
import io.cldr4j.time.internal.data.Join;
import io.cldr4j.time.internal.data.LocalePatterns;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.DateSkeleton;
import io.cldr4j.time.internal.pattern.Parts;
import java.time.format.FormatStyle;
import java.util.Objects;

/**
 * Chooses the pattern for one value.
 *
 * @param options with any named format resolved
 * @param parts what the value has
 */
record DateTimeLayout(OptionSet options, int parts) {

    /** The pattern or skeleton if one is given; otherwise the date, the time or both, as the call wants. */
    DatePattern pattern(int wanted, LocalePatterns patterns) {
        DatePattern pattern = options.get(TimeOption.PATTERN);
        DateSkeleton skeleton = options.get(TimeOption.SKELETON);
        if (pattern != null) {
            return pattern;
        } else if (skeleton != null) {
            return patterns.bestMatch(skeleton, join(Join.AT));
        }
        // A standard format adapts to the value. A skeleton does not, so that a missing field is reported.
        boolean time = Parts.any(parts, Parts.TIME) || isSkeleton(TimeOption.TIME_FORMAT);
        boolean date = Parts.any(parts, Parts.DATE) || isSkeleton(TimeOption.DATE_FORMAT);
        if (wanted == Parts.DATE || (wanted != Parts.TIME && !time)) {
            return date(patterns);
        } else if (wanted == Parts.TIME || !date) {
            return time(patterns);
        }
        return DatePattern.ofCldr(joinPattern(patterns)).fill(time(patterns), date(patterns));
    }

    /** The pattern that joins the time, {@code {0}}, to the date, {@code {1}}. */
    String joinPattern(LocalePatterns patterns) {
        return patterns.join(joinStyle(), join(Join.STANDARD));
    }

    DatePattern date(LocalePatterns patterns) {
        String format = formatOf(TimeOption.DATE_FORMAT);
        FormatStyle style = TimeOption.standard(format);
        if (style == null) {
            return patterns.bestMatch(DateSkeleton.parse(format));
        }
        boolean partial = Parts.any(parts, Parts.DATE) && !Parts.all(parts, Parts.DATE);
        return partial
                ? patterns.bestMatch(partialSkeleton(style == FormatStyle.LONG || style == FormatStyle.FULL ? 4 : 1))
                : patterns.date(style);
    }

    /** The fields of a partial date, with the month or weekday in this width. */
    DateSkeleton partialSkeleton(int width) {
        String month = Parts.any(parts, Parts.MONTH)
                ? "M".repeat(width)
                : Parts.any(parts, Parts.QUARTER) ? "Q".repeat(Math.max(3, width)) : "";
        return DateSkeleton.parse((Parts.any(parts, Parts.YEAR) ? "y" : "")
                + month
                + (Parts.any(parts, Parts.WEEKDAY) ? "E".repeat(width) : "")
                + (Parts.any(parts, Parts.DAY) ? "d" : ""));
    }

    DatePattern time(LocalePatterns patterns) {
        String format = formatOf(TimeOption.TIME_FORMAT);
        FormatStyle style = TimeOption.standard(format);
        if (style == null) {
            return patterns.bestMatch(DateSkeleton.parse(format));
        }
        return Parts.any(parts, Parts.ZONE)
                ? patterns.time(style)
                : patterns.time(style).withoutZone();
    }

    /** The value of {@code format}. */
    FormatStyle style() {
        return Objects.requireNonNullElse(TimeOption.standard(options.get(TimeOption.FORMAT)), FormatStyle.MEDIUM);
    }

    private String formatOf(Option<String> part) {
        return options.get(part, options.get(TimeOption.FORMAT, "medium"));
    }

    private boolean isSkeleton(Option<String> part) {
        return TimeOption.standard(formatOf(part)) == null;
    }

    /** The length of the date decides how it is joined to the time. */
    private FormatStyle joinStyle() {
        FormatStyle style = TimeOption.standard(formatOf(TimeOption.DATE_FORMAT));
        if (style != null || options.has(TimeOption.FORMAT)) {
            return style != null ? style : style();
        }
        DateSkeleton date = DateSkeleton.parse(formatOf(TimeOption.DATE_FORMAT));
        return switch (date.width("ML")) {
            case 4 -> date.has("Eec") ? FormatStyle.FULL : FormatStyle.LONG;
            case 3 -> FormatStyle.MEDIUM;
            default -> FormatStyle.SHORT;
        };
    }

    private Join join(Join otherwise) {
        DateTimeOptions.Style style = options.get(TimeOption.STYLE);
        return style == null ? otherwise : style == DateTimeOptions.Style.AT ? Join.AT : Join.STANDARD;
    }
}
