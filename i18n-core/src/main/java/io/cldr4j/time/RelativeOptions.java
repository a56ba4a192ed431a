package io.cldr4j.time;

import io.cldr4j.internal.option.Option;
import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.time.internal.TimeOption;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to print a time relative to another, such as "in 3 days". Instances are immutable; each {@code with} method
 * returns a copy.
 *
 * <pre>{@code
 * formatter.relative(-1, RelativeOptions.defaults().withUnit(RelativeOptions.Unit.DAY));   // "yesterday"
 * formatter.relative(1, RelativeOptions.of(Map.of("unit", "day", "numeric", "always")));  // "in 1 day"
 * }</pre>
 *
 * @since 1.0
 */
public final class RelativeOptions {

    /**
     * The length of the words: the values of {@code format}.
     *
     * @since 1.0
     */
    public enum Format {
        /** "in 5 minutes". */
        STANDARD,
        /** "in 5 min.". */
        SHORT,
        /** "in 5m". */
        NARROW
    }

    /**
     * What is counted: the values of {@code unit}.
     *
     * @since 1.0
     */
    public enum Unit {
        /** "in 2 seconds". */
        SECOND,
        /** "in 2 minutes". */
        MINUTE,
        /** "in 2 hours". */
        HOUR,
        /** "tomorrow", "in 2 days". */
        DAY,
        /** "next week", "in 2 weeks". */
        WEEK,
        /** "next month", "in 2 months". */
        MONTH,
        /** "next quarter", "in 2 quarters". */
        QUARTER,
        /** "next year", "in 2 years". */
        YEAR,
        /** "next Monday", "in 2 Mondays". */
        MONDAY,
        /** "next Tuesday". */
        TUESDAY,
        /** "next Wednesday". */
        WEDNESDAY,
        /** "next Thursday". */
        THURSDAY,
        /** "next Friday". */
        FRIDAY,
        /** "next Saturday". */
        SATURDAY,
        /** "next Sunday". */
        SUNDAY
    }

    /**
     * Whether a word may stand for a number: the values of {@code numeric}.
     *
     * @since 1.0
     */
    public enum Numeric {
        /** "tomorrow", where the locale has such a word. */
        AUTO,
        /** "in 1 day". */
        ALWAYS
    }

    private static final RelativeOptions DEFAULTS = new RelativeOptions(OptionSet.EMPTY);

    static {
        TimeOption.RELATIVE_VALUES.grant(options -> options.values);
    }

    private final OptionSet values;

    private RelativeOptions(OptionSet values) {
        this.values = values;
    }

    /** {@return the options with nothing set: whole words, a fitting unit, and the formatter's clock} */
    public static RelativeOptions defaults() {
        return DEFAULTS;
    }

    /**
     * Reads the options of a relative time from a template or YAML.
     *
     * @param options values by their names, in camel or kebab case; each {@code with} method names its option;
     *     a null value counts as absent
     * @throws IllegalArgumentException for an unknown name or value, listing the valid ones
     */
    public static RelativeOptions of(Map<String, ?> options) {
        return options.isEmpty()
                ? DEFAULTS
                : new RelativeOptions(DEFAULTS.values.withAll(TimeOption.RELATIVE, options));
    }

    /**
     * Selects a relative format by its name. Options that are set afterwards override the named format's.
     *
     * @param format {@code standard}, {@code short}, {@code narrow}, or a name from {@code cldr.formats}
     * @throws IllegalArgumentException if the name is longer than 1,000 characters; an unknown one is refused when it
     *     is used
     */
    public static RelativeOptions named(String format) {
        return DEFAULTS.with(TimeOption.FORMAT, format);
    }

    /**
     * Sets {@code format}: {@code SHORT} gives "in 5 min.".
     *
     * @param format the length of the words; {@code STANDARD} by default
     */
    public RelativeOptions withFormat(Format format) {
        return with(TimeOption.FORMAT, format);
    }

    /**
     * Sets {@code unit}: a number then counts this unit, and a date, a time or a duration is measured in it.
     *
     * @param unit the unit; by default a number counts seconds, and the unit is chosen to fit
     */
    public RelativeOptions withUnit(Unit unit) {
        return with(TimeOption.UNIT, unit);
    }

    /**
     * Sets {@code numeric}: {@code ALWAYS} gives "in 1 day" for "tomorrow".
     *
     * @param numeric whether a word may stand for a number; {@code AUTO} by default
     */
    public RelativeOptions withNumeric(Numeric numeric) {
        return with(TimeOption.NUMERIC, numeric);
    }

    /**
     * Sets {@code relativeTo}: 29 April relative to 26 April is "in 3 days".
     *
     * @param origin the date or time to measure from; by default the present on the formatter's clock
     */
    public RelativeOptions withRelativeTo(TemporalAccessor origin) {
        return with(TimeOption.RELATIVE_TO, origin);
    }

    /**
     * Sets {@code zone}, whose midnight divides "yesterday" from "today".
     *
     * @param zone the reader's zone; the formatter's by default
     */
    public RelativeOptions withZone(ZoneId zone) {
        return with(TimeOption.ZONE, zone);
    }

    /**
     * Sets {@code numberSystem}: "thai" gives "in ๕ minutes".
     *
     * @param numberSystem a CLDR number system, or {@code native}; the locale's by default
     * @throws IllegalArgumentException if it is unknown
     */
    public RelativeOptions withNumberSystem(String numberSystem) {
        return with(TimeOption.NUMBER_SYSTEM, numberSystem);
    }

    /**
     * Sets {@code capitalization}: {@code SENTENCE} gives "Yesterday" for "yesterday".
     *
     * @param capitalization where the text stands; {@code NONE} by default
     * @since 1.1
     */
    public RelativeOptions withCapitalization(Capitalization capitalization) {
        return with(TimeOption.CAPITALIZATION, capitalization);
    }

    private RelativeOptions with(Option<?> option, Object value) {
        return new RelativeOptions(values.with(option, value));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RelativeOptions that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return "RelativeOptions" + values;
    }
}
