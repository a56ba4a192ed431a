package io.cldr4j.number.internal.pattern;

import static io.cldr4j.number.internal.option.NumberOption.CURRENCY_DIGITS;
import static io.cldr4j.number.internal.option.NumberOption.CURRENCY_SYMBOL;
import static io.cldr4j.number.internal.option.NumberOption.FORMAT;
import static io.cldr4j.number.internal.option.NumberOption.FRACTION_BOUNDS;
import static io.cldr4j.number.internal.option.NumberOption.FRACTION_DIGITS;
import static io.cldr4j.number.internal.option.NumberOption.GROUPING;
import static io.cldr4j.number.internal.option.NumberOption.MAXIMUM_FRACTION_DIGITS;
import static io.cldr4j.number.internal.option.NumberOption.MAXIMUM_INTEGER_DIGITS;
import static io.cldr4j.number.internal.option.NumberOption.MINIMUM_FRACTION_DIGITS;
import static io.cldr4j.number.internal.option.NumberOption.SIGN;
import static io.cldr4j.number.internal.option.NumberOption.SIGNIFICANT_DIGITS;

import com.ibm.icu.number.IntegerWidth;
import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter.GroupingStrategy;
import com.ibm.icu.number.NumberFormatter.SignDisplay;
import com.ibm.icu.number.NumberFormatter.UnitWidth;
import com.ibm.icu.number.Precision;
import com.ibm.icu.util.Currency;
import io.cldr4j.internal.Limits;
import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.number.NumberOptions.CurrencyDigits;
import io.cldr4j.number.NumberOptions.CurrencySymbol;
import io.cldr4j.number.NumberOptions.Format;
import io.cldr4j.number.NumberOptions.Grouping;
import io.cldr4j.number.NumberOptions.Sign;
import io.cldr4j.number.internal.option.Currencies;
import io.cldr4j.number.internal.print.DigitStyle;
import io.cldr4j.number.internal.print.PrintedNumber;
import org.jspecify.annotations.Nullable;

/** The options that mean the same to a format, a pattern and a skeleton, in ICU's terms. */
final class CommonOptions {

    private CommonOptions() {}

    static LocalizedNumberFormatter apply(
            OptionSet options, LocalizedNumberFormatter layout, @Nullable Currency currency) {
        LocalizedNumberFormatter formatter = layout;
        if (currency != null && options.has(CURRENCY_SYMBOL)) {
            formatter = formatter.unitWidth(width(options.require(CURRENCY_SYMBOL)));
        }
        Precision precision = precision(options, formatter, currency);
        if (precision != null) {
            formatter = formatter.precision(precision);
        }
        Integer integerDigits = options.get(MAXIMUM_INTEGER_DIGITS);
        if (integerDigits != null) {
            int padded = PrintedNumber.of(formatter.format(0)).integerDigits();
            formatter = formatter.integerWidth(
                    IntegerWidth.zeroFillTo(Math.min(padded, integerDigits)).truncateAt(integerDigits));
        }
        boolean brackets = options.get(FORMAT) == Format.ACCOUNTING;
        formatter = switch (options.get(SIGN, Sign.AUTO)) {
            case AUTO -> formatter;
            case ALWAYS -> formatter.sign(brackets ? SignDisplay.ACCOUNTING_ALWAYS : SignDisplay.ALWAYS);
            case EXCEPT_ZERO -> formatter.sign(brackets ? SignDisplay.ACCOUNTING_EXCEPT_ZERO : SignDisplay.EXCEPT_ZERO);
            case NEVER -> formatter.sign(SignDisplay.NEVER);
        };
        return switch (options.get(GROUPING, Grouping.AUTO)) {
            case AUTO -> formatter;
            case ALWAYS -> formatter.grouping(GroupingStrategy.ON_ALIGNED);
            case NEVER -> formatter.grouping(GroupingStrategy.OFF);
        };
    }

    /** Whether a layout that has a fast path still has it with these options. */
    static boolean keepPlain(OptionSet options) {
        return !options.has(MAXIMUM_INTEGER_DIGITS)
                && !options.has(SIGNIFICANT_DIGITS)
                && options.get(CURRENCY_DIGITS) != CurrencyDigits.CASH
                && options.get(CURRENCY_SYMBOL) != CurrencySymbol.NAME
                && options.get(SIGN) != Sign.EXCEPT_ZERO;
    }

    /** Null if the layout keeps its own. */
    private static @Nullable Precision precision(
            OptionSet options, LocalizedNumberFormatter layout, @Nullable Currency currency) {
        if (currency != null && options.has(CURRENCY_DIGITS)) {
            return switch (options.require(CURRENCY_DIGITS)) {
                case ACCOUNTING -> Precision.currency(Currency.CurrencyUsage.STANDARD);
                case CASH -> Precision.currency(Currency.CurrencyUsage.CASH);
                case ISO -> Precision.fixedFraction(Currencies.isoDigits(currency));
            };
        } else if (options.has(FRACTION_DIGITS)) {
            return Precision.fixedFraction(options.require(FRACTION_DIGITS));
        } else if (options.has(SIGNIFICANT_DIGITS)) {
            return Precision.maxSignificantDigits(options.require(SIGNIFICANT_DIGITS));
        }
        return FRACTION_BOUNDS.stream().anyMatch(options::has) ? bounded(options, layout) : null;
    }

    /** A bound that is not given is the layout's own, as far as the other one allows. */
    private static Precision bounded(OptionSet options, LocalizedNumberFormatter layout) {
        Integer most = options.get(MAXIMUM_FRACTION_DIGITS);
        if (most != null) {
            int own = PrintedNumber.of(layout.format(0)).fractionDigits();
            return Precision.minMaxFraction(options.get(MINIMUM_FRACTION_DIGITS, Math.min(own, most)), most);
        }
        int fewest = options.require(MINIMUM_FRACTION_DIGITS);
        int own = DigitStyle.mostFractionDigits(layout);
        return own > Limits.OPTION_DIGITS
                ? Precision.minFraction(fewest)
                : Precision.minMaxFraction(fewest, Math.max(fewest, own));
    }

    private static UnitWidth width(CurrencySymbol symbol) {
        return switch (symbol) {
            case STANDARD -> UnitWidth.SHORT;
            case NARROW -> UnitWidth.NARROW;
            case ISO, NONE -> UnitWidth.ISO_CODE;
            case NAME -> UnitWidth.FULL_NAME;
        };
    }
}
