package io.cldr4j.number.internal.option;

import io.cldr4j.internal.Accessor;
import io.cldr4j.internal.Limits;
import io.cldr4j.internal.option.Option;
import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.internal.option.OptionTable;
import io.cldr4j.internal.option.OptionValue;
import io.cldr4j.number.NumberOptions;
import io.cldr4j.number.NumberOptions.CurrencyDigits;
import io.cldr4j.number.NumberOptions.CurrencySymbol;
import io.cldr4j.number.NumberOptions.Format;
import io.cldr4j.number.NumberOptions.Grouping;
import io.cldr4j.number.NumberOptions.Sign;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The options of {@link NumberOptions}. */
public final class NumberOption {

    public static final Accessor<NumberOptions, OptionSet> VALUES = new Accessor<>(NumberOptions.class);
    public static final OptionTable TABLE = new OptionTable();

    /** A {@link Format}, or the name of a named format. */
    public static final Option<Object> FORMAT =
            Option.of("format", NumberOption::formatOrName).quoted().in(TABLE);

    public static final Option<String> PATTERN = layout("pattern").in(TABLE);
    public static final Option<String> SKELETON = layout("skeleton").in(TABLE);
    public static final Option<String> RULE_SET = layout("ruleSet").in(TABLE);
    public static final Option<String> CURRENCY =
            Option.of("currency", Currencies::optionValue).in(TABLE);
    public static final Option<CurrencySymbol> CURRENCY_SYMBOL =
            Option.oneOf("currencySymbol", CurrencySymbol.class).in(TABLE);
    public static final Option<CurrencyDigits> CURRENCY_DIGITS =
            Option.oneOf("currencyDigits", CurrencyDigits.class).in(TABLE);
    public static final Option<Integer> FRACTION_DIGITS =
            Option.integer("fractionDigits", 0, Limits.OPTION_DIGITS).in(TABLE);
    public static final Option<Integer> MINIMUM_FRACTION_DIGITS =
            Option.integer("minimumFractionDigits", 0, Limits.OPTION_DIGITS).in(TABLE);
    public static final Option<Integer> MAXIMUM_FRACTION_DIGITS =
            Option.integer("maximumFractionDigits", 0, Limits.OPTION_DIGITS).in(TABLE);
    public static final Option<Integer> SIGNIFICANT_DIGITS =
            Option.integer("significantDigits", 1, Limits.OPTION_DIGITS).in(TABLE);
    public static final Option<Integer> MAXIMUM_INTEGER_DIGITS =
            Option.integer("maximumIntegerDigits", 1, Limits.OPTION_DIGITS).in(TABLE);
    public static final Option<RoundingMode> ROUNDING_MODE =
            Option.oneOf("roundingMode", RoundingMode.class).in(TABLE);
    public static final Option<Sign> SIGN = Option.oneOf("sign", Sign.class).in(TABLE);
    public static final Option<Grouping> GROUPING =
            Option.oneOf("grouping", Grouping.class).in(TABLE);
    public static final Option<String> NUMBER_SYSTEM =
            Option.of("numberSystem", NumberSystems::optionValue).in(TABLE);

    /** The options that each say how the whole number is laid out, so that only one of them can apply. */
    public static final List<Option<?>> LAYOUTS = List.of(FORMAT, PATTERN, SKELETON, RULE_SET);

    public static final List<Option<?>> MONEY = List.of(CURRENCY, CURRENCY_SYMBOL, CURRENCY_DIGITS);

    /** The options that each say alone which digits are kept. */
    public static final List<Option<?>> PRECISIONS = List.of(FRACTION_DIGITS, CURRENCY_DIGITS, SIGNIFICANT_DIGITS);

    /** These two say it together. */
    public static final List<Option<?>> FRACTION_BOUNDS = List.of(MINIMUM_FRACTION_DIGITS, MAXIMUM_FRACTION_DIGITS);

    private static final Map<String, Format> FORMATS =
            Arrays.stream(Format.values()).collect(Collectors.toMap(OptionValue::nameOf, format -> format));

    private NumberOption() {}

    /** The built-in format; null if there is none or it is a named one. */
    public static @Nullable Format builtInFormat(OptionSet options) {
        return options.get(FORMAT) instanceof Format format ? format : null;
    }

    public static String describeLayout(OptionSet options) {
        return options.describe(
                LAYOUTS.stream().filter(options::has).findFirst().orElseThrow());
    }

    private static Object formatOrName(OptionValue value) {
        String name = value.text().strip();
        Format builtIn = FORMATS.get(name.toLowerCase(Locale.ROOT).replace('_', '-'));
        return builtIn != null ? builtIn : name;
    }

    private static Option<String> layout(String name) {
        return Option.of(name, NumberOption::notBlank).quoted();
    }

    private static String notBlank(OptionValue value) {
        String text = value.text();
        if (text.isBlank()) {
            throw new IllegalArgumentException("The option " + value.name() + " is empty");
        }
        return text;
    }
}
