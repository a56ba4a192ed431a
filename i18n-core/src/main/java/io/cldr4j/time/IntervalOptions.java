package io.cldr4j.time;

import io.cldr4j.internal.option.Option;
import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.time.internal.TimeOption;
import java.util.Map;

/**
 * How to print an interval between two dates or times. Instances are immutable; keep one in a constant and reuse it.
 *
 * <pre>{@code
 * IntervalOptions months = IntervalOptions.defaults().withStyle(IntervalOptions.Style.YEAR_AND_MONTH);
 * formatter.interval(LocalDate.of(2020, 1, 1), LocalDate.of(2020, 3, 12), months);  // "Jan – Mar 2020"
 * }</pre>
 *
 * @since 1.0
 */
public final class IntervalOptions extends TemporalOptions<IntervalOptions> {

    /**
     * The fields that an interval shows: the values of {@code style}. The samples are in the medium format.
     *
     * @since 1.0
     */
    public enum Style {
        /** "Jan 1 – Mar 12, 2020". */
        DATE,
        /** "Jan 1 – Mar 12". */
        MONTH_AND_DAY,
        /** "Jan – Mar". */
        MONTH,
        /** "Jan – Mar 2020". */
        YEAR_AND_MONTH,
        /** "10:00 – 11:30 AM". */
        TIME,
        /** "10:00 – 11:30 AM ET". */
        ZONE,
        /** "10:00 – 11:30 in the morning". */
        FLEX
    }

    private static final IntervalOptions DEFAULTS = new IntervalOptions(OptionSet.EMPTY);

    private IntervalOptions(OptionSet values) {
        super(values);
    }

    /** {@return the options with nothing set, which give the medium format for the fields that the ends have} */
    public static IntervalOptions defaults() {
        return DEFAULTS;
    }

    /**
     * Reads an interval's options from a template or YAML.
     *
     * @param options values by their names, in camel or kebab case; each {@code with} method names its option;
     *     a null value counts as absent
     * @throws IllegalArgumentException for an unknown name or value, listing the valid ones, and for two ways of
     *     choosing the fields
     */
    public static IntervalOptions of(Map<String, ?> options) {
        return options.isEmpty()
                ? DEFAULTS
                : new IntervalOptions(DEFAULTS.values.withAll(TimeOption.INTERVAL, options));
    }

    /**
     * Selects an interval format by its name. Options that are set afterwards override the named format's.
     *
     * @param format {@code short}, {@code medium}, {@code long}, {@code full}, or a name from {@code cldr.formats}
     * @throws IllegalArgumentException if the name is longer than 1,000 characters; an unknown one is refused when it
     *     is used
     */
    public static IntervalOptions named(String format) {
        return DEFAULTS.with(TimeOption.FORMAT, format);
    }

    /**
     * Sets {@code style}, and drops a pattern, a skeleton or a date or time format: {@code MONTH} gives "Jan – Mar".
     *
     * @param style the fields to show; by default those that the ends have
     */
    public IntervalOptions withStyle(Style style) {
        return with(TimeOption.INTERVAL_STYLE, style);
    }

    /**
     * Sets {@code overnight}, for hours that run past midnight: 22:00 to 02:00 gives "10:00 PM – 2:00 AM". Ends that
     * have dates are printed like those of one day if the second is at an earlier time on the next day.
     *
     * @param overnight whether a time that is not later than the start is one on the next day; by default an earlier
     *     one is an error
     * @since 1.1
     */
    public IntervalOptions withOvernight(boolean overnight) {
        return with(TimeOption.OVERNIGHT, overnight);
    }

    @Override
    IntervalOptions with(Option<?> option, Object value) {
        return new IntervalOptions(values.with(option, value));
    }
}
