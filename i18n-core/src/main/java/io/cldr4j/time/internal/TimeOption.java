package io.cldr4j.time.internal;

import com.ibm.icu.util.ULocale;
import io.cldr4j.internal.Accessor;
import io.cldr4j.internal.Quote;
import io.cldr4j.internal.option.Option;
import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.internal.option.OptionTable;
import io.cldr4j.internal.option.OptionValue;
import io.cldr4j.number.internal.option.NumberSystems;
import io.cldr4j.time.Capitalization;
import io.cldr4j.time.DateTimeOptions;
import io.cldr4j.time.IntervalOptions;
import io.cldr4j.time.RelativeOptions;
import io.cldr4j.time.TemporalOptions;
import io.cldr4j.time.TemporalOptions.Form;
import io.cldr4j.time.TemporalOptions.Preference;
import io.cldr4j.time.TemporalOptions.Separators;
import io.cldr4j.time.internal.data.Calendars;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.DateSkeleton;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** The options of {@link DateTimeOptions}, {@link IntervalOptions} and {@link RelativeOptions}. */
public final class TimeOption {

    public static final Accessor<TemporalOptions<?>, OptionSet> VALUES = new Accessor<>(TemporalOptions.class);
    public static final Accessor<RelativeOptions, OptionSet> RELATIVE_VALUES = new Accessor<>(RelativeOptions.class);
    public static final OptionTable DATE_TIME = new OptionTable();
    public static final OptionTable INTERVAL = new OptionTable();
    public static final OptionTable RELATIVE = new OptionTable();

    public static final List<String> STANDARD_FORMATS = List.of("short", "medium", "long", "full");
    public static final List<String> RELATIVE_FORMATS = List.of("standard", "long", "short", "narrow");
    static final String FROM_LOCALE = "from-locale";

    public static final Option<String> FORMAT =
            Option.of("format", TimeOption::format).in(DATE_TIME, INTERVAL, RELATIVE);
    public static final Option<String> DATE_FORMAT =
            Option.of("dateFormat", value -> part(value, true)).in(DATE_TIME, INTERVAL);
    public static final Option<String> TIME_FORMAT =
            Option.of("timeFormat", value -> part(value, false)).in(DATE_TIME, INTERVAL);
    public static final Option<DateTimeOptions.Style> STYLE =
            Option.oneOf("style", DateTimeOptions.Style.class).in(DATE_TIME);
    public static final Option<IntervalOptions.Style> INTERVAL_STYLE = Option.oneOf(
                    "style", IntervalOptions.Style.class)
            .insteadOf(DATE_FORMAT, TIME_FORMAT)
            .in(INTERVAL);
    public static final Option<DateSkeleton> SKELETON = Option.of(
                    "skeleton", value -> DateSkeleton.parse(value.text().strip()))
            .insteadOf(DATE_FORMAT, TIME_FORMAT, INTERVAL_STYLE)
            .in(DATE_TIME, INTERVAL);
    public static final Option<DatePattern> PATTERN = Option.of("pattern", value -> DatePattern.parse(value.text()))
            .insteadOf(DATE_FORMAT, TIME_FORMAT, INTERVAL_STYLE, SKELETON)
            .in(DATE_TIME, INTERVAL);
    public static final Option<Preferences> PREFER =
            Option.of("prefer", TimeOption::preferences).in(DATE_TIME, INTERVAL);
    public static final Option<Form> ERA = Option.oneOf("era", Form.class).in(DATE_TIME, INTERVAL);
    public static final Option<Form> PERIOD = Option.oneOf("period", Form.class).in(DATE_TIME, INTERVAL);
    public static final Option<Separators> SEPARATORS =
            Option.oneOf("separators", Separators.class).in(DATE_TIME, INTERVAL);
    public static final Option<RelativeOptions.Unit> UNIT =
            Option.oneOf("unit", RelativeOptions.Unit.class).in(RELATIVE);
    public static final Option<RelativeOptions.Numeric> NUMERIC =
            Option.oneOf("numeric", RelativeOptions.Numeric.class).in(RELATIVE);
    public static final Option<TemporalAccessor> RELATIVE_TO =
            Option.of("relativeTo", TimeOption::temporal).in(RELATIVE);
    public static final Option<String> NUMBER_SYSTEM =
            Option.of("numberSystem", NumberSystems::optionValue).in(DATE_TIME, INTERVAL);
    public static final Option<String> CALENDAR =
            Option.of("calendar", TimeOption::calendar).in(DATE_TIME, INTERVAL);
    public static final Option<ZoneId> ZONE =
            Option.of("zone", TimeOption::zone).in(DATE_TIME, INTERVAL, RELATIVE);

    static {
        // A relative time lists it after the zone.
        NUMBER_SYSTEM.in(RELATIVE);
    }

    public static final Option<Capitalization> CAPITALIZATION =
            Option.oneOf("capitalization", Capitalization.class).in(DATE_TIME, INTERVAL, RELATIVE);
    public static final Option<Boolean> OVERNIGHT =
            Option.of("overnight", TimeOption::trueOrFalse).in(INTERVAL);

    /** The value of {@code prefer}. */
    public record Preferences(boolean ascii, boolean variant) {

        @Override
        public String toString() {
            return (ascii ? "ascii" : "unicode") + " " + (variant ? "variant" : "default");
        }
    }

    private TimeOption() {}

    /** The standard format of this name, or null for any other name. */
    static @Nullable FormatStyle standard(@Nullable String format) {
        return format != null && STANDARD_FORMATS.contains(format)
                ? FormatStyle.valueOf(format.toUpperCase(Locale.ROOT))
                : null;
    }

    private static String format(OptionValue value) {
        String text = value.text().strip();
        String lower = text.toLowerCase(Locale.ROOT);
        return STANDARD_FORMATS.contains(lower) || RELATIVE_FORMATS.contains(lower) ? lower : text;
    }

    /** The value of {@code dateFormat} or {@code timeFormat}: a standard format's name, or a skeleton. */
    private static String part(OptionValue value, boolean date) {
        String text = format(value);
        if (STANDARD_FORMATS.contains(text)) {
            return text;
        }
        IllegalArgumentException cause = null;
        try {
            DateSkeleton skeleton = DateSkeleton.parse(text);
            if ((date ? skeleton.time() : skeleton.date()).isEmpty()) {
                return text;
            }
        } catch (IllegalArgumentException e) {
            cause = e;
        }
        List<String> valid = new ArrayList<>(STANDARD_FORMATS);
        valid.add(date ? "or a skeleton of date fields, such as yMd" : "or a skeleton of time fields, such as jm");
        throw new IllegalArgumentException(value.invalid(valid).getMessage(), cause);
    }

    private static Preferences preferences(OptionValue value) {
        Set<Preference> chosen = EnumSet.noneOf(Preference.class);
        for (Object item : itemsOf(value)) {
            chosen.add(new OptionValue(value.name(), String.valueOf(item)).oneOf(Preference.class));
        }
        boolean ascii = chosen.contains(Preference.ASCII);
        boolean variant = chosen.contains(Preference.VARIANT);
        if ((ascii && chosen.contains(Preference.UNICODE)) || (variant && chosen.contains(Preference.DEFAULT))) {
            throw value.invalid(List.of("unicode or ascii", "default or variant", "or one of each"));
        }
        return new Preferences(ascii, variant);
    }

    private static Collection<?> itemsOf(OptionValue value) {
        if (value.raw() instanceof Collection<?> items) {
            return items;
        } else if (value.raw() instanceof Map<?, ?> byIndex) {
            // Spring Boot binds a YAML list within a map so.
            return byIndex.values();
        }
        return value.raw() instanceof Object[] array
                ? Arrays.asList(array)
                : List.of(value.text().strip().split("[,\\s]+", -1));
    }

    private static boolean trueOrFalse(OptionValue value) {
        return switch (value.text().strip().toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw value.invalid(List.of("true", "false"));
        };
    }

    private static String calendar(OptionValue value) {
        String name = value.text().strip();
        String id = name.equalsIgnoreCase(FROM_LOCALE) ? FROM_LOCALE : Calendars.find(name);
        if (id == null) {
            List<String> valid = new ArrayList<>(Calendars.inOrderFor(ULocale.ROOT));
            valid.add(FROM_LOCALE);
            throw value.invalid(valid);
        }
        return id;
    }

    private static ZoneId zone(OptionValue value) {
        try {
            if (value.raw() instanceof ZoneId zone) {
                return zone;
            }
            return value.raw() instanceof TimeZone zone
                    ? zone.toZoneId()
                    : ZoneId.of(value.text().strip());
        } catch (DateTimeException e) {
            throw value.invalid(List.of("zone ids such as Europe/Berlin or UTC", "offsets such as +02:00"));
        }
    }

    private static TemporalAccessor temporal(OptionValue value) {
        TemporalAccessor given = TimeValues.of(value.raw());
        if (given != null) {
            return given;
        }
        String text = value.text().strip();
        try {
            if (text.matches("[^T]*T[^-+Z]*[-+Z].*")) {
                return ZonedDateTime.parse(text);
            } else if (text.contains(":")) {
                return text.contains("T") ? LocalDateTime.parse(text) : LocalTime.parse(text);
            }
            return text.length() == "2020-05".length() ? YearMonth.parse(text) : LocalDate.parse(text);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(
                    "Invalid value " + Quote.of(text) + " for " + value.name()
                            + "; give a date or time, or its ISO text such as 2020-05-30 or 2020-05-30T12:00Z",
                    e);
        }
    }
}
