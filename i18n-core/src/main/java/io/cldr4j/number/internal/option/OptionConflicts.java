package io.cldr4j.number.internal.option;

import static io.cldr4j.number.internal.option.NumberOption.CURRENCY;
import static io.cldr4j.number.internal.option.NumberOption.CURRENCY_DIGITS;
import static io.cldr4j.number.internal.option.NumberOption.CURRENCY_SYMBOL;
import static io.cldr4j.number.internal.option.NumberOption.FORMAT;
import static io.cldr4j.number.internal.option.NumberOption.FRACTION_BOUNDS;
import static io.cldr4j.number.internal.option.NumberOption.FRACTION_DIGITS;
import static io.cldr4j.number.internal.option.NumberOption.GROUPING;
import static io.cldr4j.number.internal.option.NumberOption.MAXIMUM_FRACTION_DIGITS;
import static io.cldr4j.number.internal.option.NumberOption.MAXIMUM_INTEGER_DIGITS;
import static io.cldr4j.number.internal.option.NumberOption.MINIMUM_FRACTION_DIGITS;
import static io.cldr4j.number.internal.option.NumberOption.NUMBER_SYSTEM;
import static io.cldr4j.number.internal.option.NumberOption.PATTERN;
import static io.cldr4j.number.internal.option.NumberOption.PRECISIONS;
import static io.cldr4j.number.internal.option.NumberOption.ROUNDING_MODE;
import static io.cldr4j.number.internal.option.NumberOption.RULE_SET;
import static io.cldr4j.number.internal.option.NumberOption.SIGN;
import static io.cldr4j.number.internal.option.NumberOption.SIGNIFICANT_DIGITS;
import static io.cldr4j.number.internal.option.NumberOption.SKELETON;

import io.cldr4j.internal.option.Option;
import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.number.NumberOptions.Format;
import java.util.ArrayList;
import java.util.List;

/** Which options cannot be given together, whatever the locale. */
public final class OptionConflicts {

    private static final List<Option<?>> UNUSED_BY_RULES = List.of(
            CURRENCY,
            CURRENCY_SYMBOL,
            CURRENCY_DIGITS,
            FRACTION_DIGITS,
            MINIMUM_FRACTION_DIGITS,
            MAXIMUM_FRACTION_DIGITS,
            SIGNIFICANT_DIGITS,
            MAXIMUM_INTEGER_DIGITS,
            ROUNDING_MODE,
            SIGN,
            GROUPING,
            NUMBER_SYSTEM);

    private OptionConflicts() {}

    public static OptionSet checked(OptionSet options) {
        Format format = NumberOption.builtInFormat(options);
        if (format != null) {
            refuse(options, FORMAT, List.of(PATTERN, SKELETON, RULE_SET));
            refuse(options, FORMAT, unusedBy(format));
        }
        refuse(options, PATTERN, List.of(SKELETON, RULE_SET, CURRENCY_DIGITS, GROUPING));
        refuse(options, SKELETON, List.of(RULE_SET));
        refuse(options, RULE_SET, UNUSED_BY_RULES);
        for (int i = 0; i < PRECISIONS.size(); i++) {
            refuse(options, PRECISIONS.get(i), PRECISIONS.subList(i + 1, PRECISIONS.size()));
            refuse(options, PRECISIONS.get(i), FRACTION_BOUNDS);
        }
        if (hasCrossedBounds(options)) {
            throw between(options.describe(MINIMUM_FRACTION_DIGITS), options.describe(MAXIMUM_FRACTION_DIGITS));
        }
        return options;
    }

    /** A named format's options and those given beside its name, which replace what they repeat or contradict. */
    public static OptionSet override(OptionSet format, OptionSet own) {
        List<Option<?>> dropped = new ArrayList<>();
        if (own.has(PATTERN)) {
            dropped.addAll(List.of(CURRENCY_DIGITS, GROUPING));
        }
        if (NumberOption.LAYOUTS.stream().anyMatch(own::has)) {
            dropped.addAll(NumberOption.LAYOUTS);
        }
        boolean ownPrecision = PRECISIONS.stream().anyMatch(own::has);
        if (ownPrecision || FRACTION_BOUNDS.stream().anyMatch(own::has)) {
            dropped.addAll(PRECISIONS);
        }
        if (ownPrecision || hasCrossedBounds(format.overriddenBy(own))) {
            dropped.addAll(FRACTION_BOUNDS);
        }
        OptionSet kept = format;
        for (Option<?> option : dropped) {
            kept = kept.without(option);
        }
        return checked(kept.overriddenBy(own));
    }

    private static boolean hasCrossedBounds(OptionSet options) {
        return options.get(MINIMUM_FRACTION_DIGITS, 0) > options.get(MAXIMUM_FRACTION_DIGITS, Integer.MAX_VALUE);
    }

    /** The error for two things that exclude each other. */
    public static IllegalArgumentException between(String first, String second) {
        return new IllegalArgumentException(first + " cannot be combined with " + second + "; leave one out");
    }

    private static List<Option<?>> unusedBy(Format format) {
        return switch (format) {
            case CURRENCY, ACCOUNTING -> List.of();
            case STANDARD, PERCENT, PERMILLE -> NumberOption.MONEY;
            case SCIENTIFIC, ENGINEERING ->
                List.of(CURRENCY, CURRENCY_SYMBOL, CURRENCY_DIGITS, MAXIMUM_INTEGER_DIGITS, GROUPING);
            case SHORT -> List.of(CURRENCY_DIGITS, MAXIMUM_INTEGER_DIGITS);
            case LONG -> List.of(CURRENCY_SYMBOL, MAXIMUM_INTEGER_DIGITS);
            case ORDINAL ->
                UNUSED_BY_RULES.stream()
                        .filter(option -> !option.equals(NUMBER_SYSTEM))
                        .toList();
            default -> UNUSED_BY_RULES;
        };
    }

    private static void refuse(OptionSet options, Option<?> given, List<Option<?>> excluded) {
        if (options.has(given)) {
            for (Option<?> other : excluded) {
                if (options.has(other)) {
                    throw between(options.describe(given), options.describe(other));
                }
            }
        }
    }
}
