package io.cldr4j.number.internal;

import io.cldr4j.internal.Lazy;
import io.cldr4j.internal.Quote;
import io.cldr4j.number.NumberOptions;
import io.cldr4j.number.internal.money.MoneyAmount;
import io.cldr4j.number.internal.option.Currencies;
import io.cldr4j.number.internal.option.NumberOption;
import io.cldr4j.number.internal.option.NumberSystems;
import io.cldr4j.number.internal.print.Decimals;
import io.cldr4j.number.internal.print.PlainWriter;
import io.cldr4j.number.internal.print.RuleSet;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Prints and parses numbers in one locale. */
public final class NumberFormats {

    private static final int CURRENCY_SLOTS = 64;

    private final Locale locale;
    private final NumberSettings settings;
    private final Lazy<CompiledNumberFormat> standard;

    /**
     * The first currencies that were printed without options, which spares them the shared cache. A slot is filled once
     * and with an immutable value, so threads need no lock and never contend.
     */
    private final @Nullable Price[] prices = new Price[CURRENCY_SLOTS];

    private record Price(String code, @Nullable PlainWriter writer) {}

    public NumberFormats(Locale locale, NumberSettings settings) {
        this.locale = locale;
        this.settings = settings;
        this.standard =
                new Lazy<>(() -> settings.compiled(new NumberFormatKey(locale, NumberOptions.defaults(), null, false)));
    }

    public static List<String> numberSystems() {
        return NumberSystems.ids();
    }

    /** The decimal that a finite number of any type stands for; for a double, the shortest that identifies it. */
    public static BigDecimal exact(Number value) {
        BigDecimal exact = Decimals.of(value);
        if (exact == null) {
            throw new IllegalArgumentException("A finite number is needed, not " + Quote.of(value));
        }
        return exact;
    }

    public String number(Number value, NumberOptions options) {
        return options.equals(NumberOptions.defaults())
                ? standard.get().printer().print(value)
                : settings.print(new NumberFormatKey(locale, options, null, false), value);
    }

    public String currency(Number value, String code, NumberOptions options) {
        Objects.requireNonNull(code, "The currency is null");
        PlainWriter writer = options.equals(NumberOptions.defaults()) ? writerInSlot(code) : null;
        String text = writer == null ? null : writer.print(value);
        return text != null ? text : settings.print(new NumberFormatKey(locale, options, code, false), value);
    }

    public String currency(Number value, Currency currency, NumberOptions options) {
        return currency(value, currency.getCurrencyCode(), options);
    }

    /** The amount's own currency takes the place of the reader's, and any other is refused. */
    public String money(MoneyAmount amount, NumberOptions options) {
        boolean readers =
                Currencies.FROM_LOCALE.equals(NumberOption.VALUES.apply(options).get(NumberOption.CURRENCY));
        return currency(
                amount.number(), amount.currency(), readers ? options.withCurrency(amount.currency()) : options);
    }

    public String percent(Number value, NumberOptions options) {
        return settings.print(new NumberFormatKey(locale, options, null, true), value);
    }

    public String range(Number from, Number to, NumberOptions options) {
        BigDecimal first = exact(from);
        BigDecimal last = exact(to);
        if (first.compareTo(last) > 0) {
            throw new IllegalArgumentException(
                    "The range starts at " + Quote.of(first) + ", after its end " + Quote.of(last));
        }
        return compiled(options).ranges().print(first, last);
    }

    public BigDecimal parseNumber(String text, NumberOptions options) {
        return compiled(options).parser().parseNumber(text);
    }

    public BigInteger parseInteger(String text, NumberOptions options) {
        return compiled(options).parser().parseInteger(text);
    }

    public List<Object> scan(String text, NumberOptions options) {
        return compiled(options).parser().scan(text);
    }

    public List<String> ruleSets() {
        return RuleSet.names(NumberSystems.withDigits(locale, NumberSystems.select(null, locale)));
    }

    private @Nullable PlainWriter writerInSlot(String code) {
        // Three capitals differ in few bits, which the multiplication spreads.
        int slot = (code.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(CURRENCY_SLOTS - 1);
        Price price = prices[slot];
        if (price == null) {
            price = new Price(
                    code, settings.writer(new NumberFormatKey(locale, NumberOptions.defaults(), code, false)));
            prices[slot] = price;
        }
        return price.code.equals(code) ? price.writer : null;
    }

    private CompiledNumberFormat compiled(NumberOptions options) {
        return options.equals(NumberOptions.defaults())
                ? standard.get()
                : settings.compiled(new NumberFormatKey(locale, options, null, false));
    }
}
