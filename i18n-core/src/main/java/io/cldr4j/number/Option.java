package io.cldr4j.number;

import java.util.Arrays;
import java.util.List;

/** The options of {@link NumberOptions}, by the names that users write. */
enum Option {
    FORMAT("format"),
    PATTERN("pattern"),
    SKELETON("skeleton"),
    RULE_SET("ruleSet"),
    CURRENCY("currency"),
    CURRENCY_SYMBOL("currencySymbol"),
    CURRENCY_DIGITS("currencyDigits"),
    FRACTION_DIGITS("fractionDigits"),
    MAXIMUM_INTEGER_DIGITS("maximumIntegerDigits"),
    ROUNDING_MODE("roundingMode"),
    NUMBER_SYSTEM("numberSystem");

    static final List<String> NAMES =
            Arrays.stream(values()).map(Option::toString).toList();

    /** The options that each say how the whole number is laid out, so that only one of them can apply. */
    static final List<Option> LAYOUTS = List.of(FORMAT, PATTERN, SKELETON, RULE_SET);

    static final List<Option> MONEY = List.of(CURRENCY, CURRENCY_SYMBOL, CURRENCY_DIGITS);

    private final String text;

    Option(String text) {
        this.text = text;
    }

    static Option named(String name) {
        return values()[NAMES.indexOf(name)];
    }

    @Override
    public String toString() {
        return text;
    }
}
