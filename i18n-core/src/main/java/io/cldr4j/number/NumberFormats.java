package io.cldr4j.number;

import com.ibm.icu.number.NumberRangeFormatter;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.text.RuleBasedNumberFormat;
import io.cldr4j.internal.Internal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.ParsePosition;
import java.util.Currency;
import java.util.List;
import java.util.Locale;

/**
 * Prints and parses numbers in one locale.
 *
 * @hidden
 */
@Internal
@SuppressWarnings("InvalidBlockTag")
public final class NumberFormats {

    private final Locale locale;
    private final NumberSettings settings;

    public NumberFormats(Locale locale, NumberSettings settings) {
        this.locale = locale;
        this.settings = settings;
    }

    public static List<String> numberSystems() {
        return NumberSystems.IDS;
    }

    public static BigDecimal exact(Number value) {
        return new BigDecimal(value.toString());
    }

    public String number(Number value, NumberOptions given) {
        NumberOptions options = settings.expand(given);
        String code = options.text(Option.CURRENCY);
        if (code != null) {
            return currency(value, code, options);
        }
        return options.format() == NumberOptions.Format.PERCENT
                ? percent(value, options)
                : NumberFormat.getInstance(locale).format(value);
    }

    public String currency(Number value, String code, NumberOptions options) {
        NumberFormat format = NumberFormat.getCurrencyInstance(locale);
        format.setCurrency(com.ibm.icu.util.Currency.getInstance(code));
        return format.format(value);
    }

    public String currency(Number value, Currency currency, NumberOptions options) {
        return currency(value, currency.getCurrencyCode(), options);
    }

    public String percent(Number value, NumberOptions options) {
        return NumberFormat.getPercentInstance(locale).format(value);
    }

    public String range(Number from, Number to, NumberOptions options) {
        return NumberRangeFormatter.withLocale(locale).formatRange(from, to).toString();
    }

    public void append(StringBuilder text, long value) {
        text.append(number(value, NumberOptions.defaults()));
    }

    public BigDecimal parseNumber(String text, NumberOptions options) {
        ParsePosition position = new ParsePosition(0);
        Number value = NumberFormat.getInstance(locale).parse(text, position);
        if (value == null || position.getIndex() < text.length()) {
            throw new NumberParseException(text, position.getIndex(), "unexpected text");
        }
        return exact(value);
    }

    public BigInteger parseInteger(String text, NumberOptions options) {
        return parseNumber(text, options).toBigIntegerExact();
    }

    public List<Object> scan(String text, NumberOptions options) {
        return List.of(text);
    }

    public List<String> ruleSets() {
        return List.of(new RuleBasedNumberFormat(locale, RuleBasedNumberFormat.SPELLOUT).getRuleSetNames());
    }
}
