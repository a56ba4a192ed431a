package io.cldr4j.number;

import io.cldr4j.internal.option.Option;
import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.number.internal.option.NumberOption;
import io.cldr4j.number.internal.option.OptionConflicts;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a number or an amount of money is printed and parsed. Instances are immutable, and each {@code with} method
 * returns a copy; keep one in a constant and reuse it.
 *
 * <pre>{@code
 * NumberOptions ledger = NumberOptions.defaults().withFormat(Format.ACCOUNTING).withCurrency("USD");
 * formatter.number(-1234.5, ledger);                                // ($1,234.50)
 * formatter.number(1234, NumberOptions.of(Map.of("format", "long"))); // 1 thousand
 * }</pre>
 *
 * <p>A format, a pattern, a skeleton and a rule set each describe the whole layout, so only one of them can be given.
 * Options that contradict each other, or that the layout would ignore, are refused with an
 * {@link IllegalArgumentException} that names them. The samples on this page are in English.
 *
 * @since 1.0
 */
public final class NumberOptions {

    /**
     * The built-in formats.
     *
     * @since 1.0
     */
    public enum Format {
        /** {@code 1,234.5}: at most three fraction digits in most locales. */
        STANDARD,
        /** {@code -$1,234.50}. */
        CURRENCY,
        /** {@code ($1,234.50)}. */
        ACCOUNTING,
        /** {@code 56%} for 0.56. */
        PERCENT,
        /** {@code 560‰} for 0.56. */
        PERMILLE,
        /** {@code 1.2345E4}. */
        SCIENTIFIC,
        /** {@code 12.345E3}: the exponent is a multiple of three. */
        ENGINEERING,
        /** {@code 12K}, or with a currency {@code $12K}. */
        SHORT,
        /** {@code 12 thousand}, or with a currency {@code 12,345 US dollars}. */
        LONG,
        /** {@code one hundred twenty-three}. */
        SPELLOUT,
        /** {@code one hundred and twenty-three}. */
        SPELLOUT_VERBOSE,
        /** {@code twenty seventeen}. */
        SPELLOUT_YEAR,
        /** {@code one hundred twenty-third}. */
        SPELLOUT_ORDINAL,
        /** {@code one hundred and twenty-third}. */
        SPELLOUT_ORDINAL_VERBOSE,
        /** {@code 123rd}. */
        ORDINAL,
        /** {@code CXXIII}, for whole numbers from 1 to 5,000; any other number is printed in the standard format. */
        ROMAN,
        /** {@code cxxiii}, for the same numbers as {@link #ROMAN}. */
        ROMAN_LOWER
    }

    /**
     * How a currency is shown.
     *
     * @since 1.0
     */
    public enum CurrencySymbol {
        /** {@code CA$12.00}. */
        STANDARD,
        /** {@code CAD 12.00}. */
        ISO,
        /** {@code $12.00}. */
        NARROW,
        /** {@code 12.00}. */
        NONE,
        /**
         * {@code 12.00 Canadian dollars}.
         *
         * @since 1.1
         */
        NAME
    }

    /**
     * Which numbers get a sign. The accounting format keeps its brackets in place of a minus sign.
     *
     * @since 1.1
     */
    public enum Sign {
        /** {@code -5}, {@code 0}, {@code 5}. */
        AUTO,
        /** {@code -5}, {@code +0}, {@code +5}. */
        ALWAYS,
        /** {@code -5}, {@code 0}, {@code +5}. */
        EXCEPT_ZERO,
        /** {@code 5}, {@code 0}, {@code 5}. */
        NEVER
    }

    /**
     * When digits are grouped.
     *
     * @since 1.1
     */
    public enum Grouping {
        /** As the locale does: {@code 1,234}, but in Spanish {@code 1234} and {@code 12.345}. */
        AUTO,
        /** From the first group on, as in a column of figures: {@code 1.234} in Spanish. */
        ALWAYS,
        /** {@code 2027}, for years and ids. */
        NEVER
    }

    /**
     * Where an amount of money gets its fraction digits from.
     *
     * @since 1.0
     */
    public enum CurrencyDigits {
        /** The digits in everyday use: {@code CHF 1,234.31}, {@code IQD 1,234}. */
        ACCOUNTING,
        /** Rounded to the smallest coin: {@code CHF 1,234.30}. */
        CASH,
        /** The minor units of ISO 4217: {@code IQD 1,234.500}. */
        ISO
    }

    private static final NumberOptions DEFAULTS = new NumberOptions(OptionSet.EMPTY);

    static {
        NumberOption.VALUES.grant(options -> options.values);
    }

    private final OptionSet values;

    private NumberOptions(OptionSet values) {
        this.values = OptionConflicts.checked(values);
    }

    /** No option set: the locale's standard format. */
    public static NumberOptions defaults() {
        return DEFAULTS;
    }

    /**
     * A built-in format, or one of the application's named formats: {@code named("short")}, {@code named("price")}.
     * Options that are added afterwards override those of a named format.
     *
     * @param format the name; one that is neither built in nor configured is refused when it is used
     * @throws IllegalArgumentException if the name is longer than 1,000 characters
     */
    public static NumberOptions named(String format) {
        return DEFAULTS.with(NumberOption.FORMAT, format);
    }

    /**
     * Options by name, as templates and YAML give them: {@code Map.of("currency", "EUR", "fraction-digits", 0)}.
     *
     * @param options names in camel or kebab case, with text, numbers or typed values; a null value counts as absent
     * @throws IllegalArgumentException for an unknown name or value, listing the valid ones, and for options that
     *     contradict each other
     */
    public static NumberOptions of(Map<String, ?> options) {
        OptionSet values = OptionSet.EMPTY.withAll(NumberOption.TABLE, options);
        return values.equals(OptionSet.EMPTY) ? DEFAULTS : new NumberOptions(values);
    }

    /**
     * A built-in format. The default is {@link Format#STANDARD}, or with a currency the application's default currency
     * format.
     *
     * @throws IllegalArgumentException if it contradicts an option that is set
     */
    public NumberOptions withFormat(Format format) {
        return with(NumberOption.FORMAT, format);
    }

    /**
     * A UTS 35 pattern: {@code #,##0.00;(#,##0.00)} prints -5 as {@code (5.00)}. Its digits win over the currency's.
     *
     * @param pattern the pattern, written with {@code .} and {@code ,} whatever the locale; one that is not valid
     *     is refused when it is used
     * @throws IllegalArgumentException if it is blank, is longer than 1,000 characters, or contradicts an option that
     *     is set
     */
    public NumberOptions withPattern(String pattern) {
        return with(NumberOption.PATTERN, pattern);
    }

    /**
     * An ICU number skeleton: {@code sign-always .##} prints 1.234 as {@code +1.23}.
     *
     * @param skeleton the skeleton; one that is not valid is refused when it is used
     * @throws IllegalArgumentException if it is blank, is longer than 1,000 characters, or contradicts an option that
     *     is set
     */
    public NumberOptions withSkeleton(String skeleton) {
        return with(NumberOption.SKELETON, skeleton);
    }

    /**
     * One of the locale's spellout, ordinal or numbering rule sets: {@code spellout-cardinal-feminine} prints 1 as
     * {@code une} in French.
     *
     * @param ruleSet the name; one that the locale lacks is refused when it is used, listing those that it has
     * @throws IllegalArgumentException if it is blank, is longer than 1,000 characters, or contradicts an option that
     *     is set
     */
    public NumberOptions withRuleSet(String ruleSet) {
        return with(NumberOption.RULE_SET, ruleSet);
    }

    /**
     * The currency: {@code EUR} prints 5 as {@code €5.00}. By default there is none, and none is guessed.
     *
     * @param currency an ISO 4217 code, or {@code from-locale} for the locale's {@code -u-cu} or else its region's
     * @throws IllegalArgumentException if it is unknown, or contradicts an option that is set
     */
    public NumberOptions withCurrency(String currency) {
        return with(NumberOption.CURRENCY, currency);
    }

    /**
     * The currency, as {@link #withCurrency(String)} sets it.
     *
     * @throws IllegalArgumentException if it contradicts an option that is set
     */
    public NumberOptions withCurrency(Currency currency) {
        return with(NumberOption.CURRENCY, currency);
    }

    /**
     * How the currency is shown. The default is {@link CurrencySymbol#STANDARD}.
     *
     * @throws IllegalArgumentException if it contradicts an option that is set
     */
    public NumberOptions withCurrencySymbol(CurrencySymbol symbol) {
        return with(NumberOption.CURRENCY_SYMBOL, symbol);
    }

    /**
     * Which of the currency's digits are shown. The default is {@link CurrencyDigits#ACCOUNTING}.
     *
     * @throws IllegalArgumentException if it contradicts an option that is set
     */
    public NumberOptions withCurrencyDigits(CurrencyDigits digits) {
        return with(NumberOption.CURRENCY_DIGITS, digits);
    }

    /**
     * An exact number of fraction digits: 2 prints 1.5 as {@code 1.50}. By default the format decides.
     *
     * @param digits from 0 to 100
     * @throws IllegalArgumentException if it is out of range, or contradicts an option that is set
     */
    public NumberOptions withFractionDigits(int digits) {
        return with(NumberOption.FRACTION_DIGITS, digits);
    }

    /**
     * The fewest fraction digits: 2 prints 2.5 as {@code 2.50}. By default the format decides. The format's maximum
     * rises to this if it is lower.
     *
     * @param digits from 0 to 100
     * @throws IllegalArgumentException if it is out of range, or contradicts an option that is set
     * @since 1.1
     */
    public NumberOptions withMinimumFractionDigits(int digits) {
        return with(NumberOption.MINIMUM_FRACTION_DIGITS, digits);
    }

    /**
     * The most fraction digits: 4 prints 2.123456 as {@code 2.1235}. By default the format decides. The format's
     * minimum drops to this if it is higher.
     *
     * @param digits from 0 to 100
     * @throws IllegalArgumentException if it is out of range, or contradicts an option that is set
     * @since 1.1
     */
    public NumberOptions withMaximumFractionDigits(int digits) {
        return with(NumberOption.MAXIMUM_FRACTION_DIGITS, digits);
    }

    /**
     * Rounds to significant digits, and adds no zeros: 3 prints 0.012345 as {@code 0.0123}, 12345 as {@code 12,300} and
     * 1.5 as {@code 1.5}. By default the format rounds to fraction digits.
     *
     * @param digits from 1 to 100
     * @throws IllegalArgumentException if it is out of range, or contradicts an option that is set
     * @since 1.1
     */
    public NumberOptions withSignificantDigits(int digits) {
        return with(NumberOption.SIGNIFICANT_DIGITS, digits);
    }

    /**
     * Which numbers get a sign: {@link Sign#ALWAYS} prints 5 as {@code +5}. The default is {@link Sign#AUTO}.
     *
     * @throws IllegalArgumentException if it contradicts an option that is set
     * @since 1.1
     */
    public NumberOptions withSign(Sign sign) {
        return with(NumberOption.SIGN, sign);
    }

    /**
     * When digits are grouped: {@link Grouping#NEVER} prints 2027 as {@code 2027}. The default is
     * {@link Grouping#AUTO}.
     *
     * @throws IllegalArgumentException if it contradicts an option that is set
     * @since 1.1
     */
    public NumberOptions withGrouping(Grouping grouping) {
        return with(NumberOption.GROUPING, grouping);
    }

    /**
     * Cuts off leading digits: 2 prints 12345 as {@code 45}. By default all are kept.
     *
     * @param digits from 1 to 100
     * @throws IllegalArgumentException if it is out of range, or contradicts an option that is set
     */
    public NumberOptions withMaximumIntegerDigits(int digits) {
        return with(NumberOption.MAXIMUM_INTEGER_DIGITS, digits);
    }

    /**
     * How digits that are not shown are rounded. The default is {@link RoundingMode#HALF_EVEN}, which rounds 2.5 to
     * {@code 2}.
     *
     * @param mode the mode; with {@link RoundingMode#UNNECESSARY} a number that needs rounding is refused
     * @throws IllegalArgumentException if it contradicts an option that is set
     */
    public NumberOptions withRoundingMode(RoundingMode mode) {
        return with(NumberOption.ROUNDING_MODE, mode);
    }

    /**
     * The digits: {@code thai} prints 123 as {@code ๑๒๓}, and {@code hans} as {@code 一百二十三}. By default they are the
     * locale's, or those of its {@code -u-nu}.
     *
     * @param system {@code default}, {@code native}, {@code traditional}, {@code finance}, or a CLDR id
     * @throws IllegalArgumentException if it is unknown, or contradicts an option that is set
     */
    public NumberOptions withNumberSystem(String system) {
        return with(NumberOption.NUMBER_SYSTEM, system);
    }

    private NumberOptions with(Option<?> option, Object value) {
        return new NumberOptions(values.with(option, value));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NumberOptions that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return "NumberOptions" + NumberOption.TABLE.describe(values);
    }
}
