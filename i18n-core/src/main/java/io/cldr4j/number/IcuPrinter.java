package io.cldr4j.number;

import com.ibm.icu.number.FormattedNumber;
import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberRangeFormatter;
import com.ibm.icu.util.ULocale;
import io.cldr4j.internal.Quote;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Prints any number through ICU's number formatter.
 *
 * @param hiddenCurrency what to cut out for {@code currencySymbol=none}. ICU's own hidden width leaves the space that
 *     stood between the symbol and the number.
 */
record IcuPrinter(
        LocalizedNumberFormatter formatter,
        ULocale locale,
        @Nullable Pattern hiddenCurrency) implements Printer {

    /** The currency's code, with the space on one side of it. */
    static Pattern hiding(String code) {
        return Pattern.compile("\\p{Zs}\\p{Cf}*" + code + "|" + code + "(?:\\p{Cf}*\\p{Zs})?");
    }

    @Override
    public String print(Number value) {
        return finish(format(value).toString());
    }

    FormattedNumber format(Number value) {
        BigDecimal exact = Decimals.of(value);
        if (exact == null) {
            return formatter.format(value.doubleValue());
        }
        FormattedNumber formatted = round(exact);
        return isNegativeZero(exact, formatted) ? formatter.format(0) : formatted;
    }

    String finish(String text) {
        return hiddenCurrency == null ? text : hiddenCurrency.matcher(text).replaceAll("");
    }

    /** Prints two numbers as a range, in which ICU shares what the ends have in common. */
    RangePrinter ranges() {
        var ranges = NumberRangeFormatter.withLocale(locale)
                .numberFormatterBoth(formatter.withoutLocale())
                .identityFallback(NumberRangeFormatter.RangeIdentityFallback.APPROXIMATELY_OR_SINGLE_VALUE);
        // ICU would share the minus sign too, and -€5–3 reads as a range up to plus three.
        var signed = ranges.collapse(NumberRangeFormatter.RangeCollapse.UNIT);
        return (from, to) -> finish((to.signum() < 0 ? signed : ranges)
                .formatRange(rangeEnd(from), rangeEnd(to))
                .toString());
    }

    private BigDecimal rangeEnd(BigDecimal value) {
        return isNegativeZero(value, round(value)) ? BigDecimal.ZERO : value;
    }

    private FormattedNumber round(BigDecimal value) {
        try {
            return formatter.format(value);
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException(
                    "The number " + Quote.of(value) + " needs rounding, but roundingMode is unnecessary", e);
        }
    }

    private static boolean isNegativeZero(BigDecimal value, FormattedNumber formatted) {
        return value.signum() < 0 && formatted.toBigDecimal().signum() == 0;
    }
}
