package io.cldr4j.number.internal.pattern;

import static io.cldr4j.number.internal.option.NumberOption.CURRENCY;
import static io.cldr4j.number.internal.option.NumberOption.CURRENCY_DIGITS;
import static io.cldr4j.number.internal.option.NumberOption.CURRENCY_SYMBOL;
import static io.cldr4j.number.internal.option.NumberOption.FRACTION_DIGITS;
import static io.cldr4j.number.internal.option.NumberOption.GROUPING;
import static io.cldr4j.number.internal.option.NumberOption.MAXIMUM_FRACTION_DIGITS;
import static io.cldr4j.number.internal.option.NumberOption.MAXIMUM_INTEGER_DIGITS;
import static io.cldr4j.number.internal.option.NumberOption.MINIMUM_FRACTION_DIGITS;
import static io.cldr4j.number.internal.option.NumberOption.NUMBER_SYSTEM;
import static io.cldr4j.number.internal.option.NumberOption.ROUNDING_MODE;
import static io.cldr4j.number.internal.option.NumberOption.SIGN;
import static io.cldr4j.number.internal.option.NumberOption.SIGNIFICANT_DIGITS;
import static java.util.Map.entry;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.Notation;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.NumberFormatter.SignDisplay;
import com.ibm.icu.number.NumberFormatter.UnitWidth;
import com.ibm.icu.number.Precision;
import com.ibm.icu.number.Scale;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.NoUnit;
import com.ibm.icu.util.ULocale;
import io.cldr4j.internal.option.Option;
import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.number.NumberOptions.CurrencySymbol;
import io.cldr4j.number.NumberOptions.Format;
import io.cldr4j.number.internal.option.Currencies;
import io.cldr4j.number.internal.option.NumberOption;
import io.cldr4j.number.internal.option.OptionConflicts;
import io.cldr4j.number.internal.pattern.NumberSkeleton.Setting;
import io.cldr4j.number.internal.print.IcuPrinter;
import io.cldr4j.number.internal.print.NumberPrinter;
import io.cldr4j.number.internal.print.PlainPrinter;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A format, pattern or skeleton that is written in digits, with the other options applied, in ICU's terms.
 *
 * @param padding what a pattern pads with, if anything
 */
public record NumberLayout(
        IcuPrinter printer,
        Capability kind,
        RoundingMode mode,
        @Nullable Currency currency,
        String padding) {

    /** What can be done with a layout beyond printing it through ICU. */
    public enum Capability {
        /** Has a fast path, and can be parsed. */
        PLAIN,
        /** Can be parsed. */
        READABLE,
        /** Can be parsed, to the digits that it shows, but not scanned: a word stands for the rest. */
        ABBREVIATED,
        /** Converts or splits the value into other units, which neither a parser nor ICU's ranges can follow. */
        CONVERTED
    }

    private static final Map<Option<?>, Setting> ALSO_IN_SKELETONS = Map.ofEntries(
            entry(CURRENCY, Setting.UNIT),
            entry(CURRENCY_SYMBOL, Setting.UNIT_WIDTH),
            entry(CURRENCY_DIGITS, Setting.PRECISION),
            entry(FRACTION_DIGITS, Setting.PRECISION),
            entry(MINIMUM_FRACTION_DIGITS, Setting.PRECISION),
            entry(MAXIMUM_FRACTION_DIGITS, Setting.PRECISION),
            entry(SIGNIFICANT_DIGITS, Setting.PRECISION),
            entry(MAXIMUM_INTEGER_DIGITS, Setting.INTEGER_WIDTH),
            entry(ROUNDING_MODE, Setting.ROUNDING_MODE),
            entry(SIGN, Setting.SIGN),
            entry(GROUPING, Setting.GROUPING),
            entry(NUMBER_SYSTEM, Setting.NUMBER_SYSTEM));

    /** {@code digits} is the requested locale with the number system's digits. */
    public static NumberLayout of(OptionSet options, Locale requested, ULocale digits) {
        String pattern = options.get(NumberOption.PATTERN);
        String skeleton = options.get(NumberOption.SKELETON);
        if (pattern != null) {
            return of(new DecimalPattern(pattern), options, requested, digits);
        } else if (skeleton != null) {
            return of(new NumberSkeleton(skeleton), options, requested, digits);
        }
        return of(Objects.requireNonNull(NumberOption.builtInFormat(options)), options, requested, digits);
    }

    private static NumberLayout of(Format format, OptionSet options, Locale requested, ULocale locale) {
        boolean money = format == Format.CURRENCY || format == Format.ACCOUNTING || asksForMoney(options);
        Currency currency = money ? currency(options, requested) : null;
        LocalizedNumberFormatter base = NumberFormatter.withLocale(locale);
        LocalizedNumberFormatter whole = base.precision(Precision.integer());
        LocalizedNumberFormatter formatter = switch (format) {
            case CURRENCY -> base;
            case ACCOUNTING -> base.sign(SignDisplay.ACCOUNTING);
            case PERCENT -> whole.unit(NoUnit.PERCENT).scale(Scale.powerOfTen(2));
            case PERMILLE -> whole.unit(NoUnit.PERMILLE).scale(Scale.powerOfTen(3));
            case SCIENTIFIC -> base.notation(Notation.scientific()).precision(Precision.unlimited());
            case ENGINEERING -> base.notation(Notation.engineering()).precision(Precision.unlimited());
            case SHORT -> whole.notation(Notation.compactShort());
            case LONG -> money ? withCurrencyNames(whole, locale) : whole.notation(Notation.compactLong());
            default ->
                base.precision(
                        Precision.maxFraction(NumberFormat.getInstance(locale).getMaximumFractionDigits()));
        };
        Capability kind = switch (format) {
            case SCIENTIFIC, ENGINEERING -> Capability.READABLE;
            case SHORT -> Capability.ABBREVIATED;
            case LONG -> money ? Capability.READABLE : Capability.ABBREVIATED;
            default -> Capability.PLAIN;
        };
        formatter = currency == null ? formatter : formatter.unit(currency);
        formatter = asksForName(options) ? withCurrencyNames(formatter, locale) : formatter;
        return new NumberLayout(new IcuPrinter(formatter, locale, null), kind, roundingMode(options), currency, "")
                .with(options);
    }

    private static NumberLayout of(DecimalPattern pattern, OptionSet options, Locale requested, ULocale locale) {
        refuseIf(!pattern.hasCurrency(), options, CURRENCY, ", which has no currency sign ¤");
        refuseIf(!pattern.hasCurrencySymbol(), options, CURRENCY_SYMBOL, ", which has no single currency sign ¤");
        refuseIf(asksForName(options), options, CURRENCY_SYMBOL, ", which asks for the name with ¤¤¤");
        for (Option<?> digits :
                List.of(FRACTION_DIGITS, MINIMUM_FRACTION_DIGITS, MAXIMUM_FRACTION_DIGITS, SIGNIFICANT_DIGITS)) {
            refuseIf(pattern.hasOwnRounding(), options, digits, ", which has its own rounding");
        }
        refuseIf(pattern.hasExponent(), options, MAXIMUM_INTEGER_DIGITS, ", which has an exponent");
        Currency currency = pattern.hasCurrency() ? currency(options, requested) : null;
        LocalizedNumberFormatter formatter = pattern.formatter(locale, currency);
        Capability kind = pattern.isPlain() ? Capability.PLAIN : Capability.READABLE;
        return new NumberLayout(
                        new IcuPrinter(formatter, locale, null),
                        kind,
                        roundingMode(options),
                        currency,
                        pattern.padding())
                .with(options);
    }

    private static NumberLayout of(NumberSkeleton skeleton, OptionSet options, Locale requested, ULocale locale) {
        String code = skeleton.currency();
        OptionSet added = Objects.equals(code, options.get(CURRENCY)) ? options.without(CURRENCY) : options;
        for (Option<?> option : NumberOption.TABLE.givenIn(added)) {
            Setting setting = ALSO_IN_SKELETONS.get(option);
            refuseIf(setting != null && skeleton.sets(setting), options, option, ", which sets that too");
        }
        if (code == null && skeleton.sets(Setting.UNIT)) {
            NumberOption.MONEY.forEach(option -> refuseIf(true, options, option, ", which has another unit"));
        }
        Currency currency =
                code != null ? Currency.getInstance(code) : asksForMoney(options) ? currency(options, requested) : null;
        LocalizedNumberFormatter formatter = skeleton.formatter().locale(locale);
        if (currency != null) {
            formatter = formatter.unit(currency);
            if (skeleton.has("unit-width-full-name") || asksForName(options)) {
                formatter = withCurrencyNames(formatter, skeleton.digits(locale));
            }
        } else if (skeleton.kind() == Capability.CONVERTED && !skeleton.sets(Setting.SIGN)) {
            formatter = formatter.sign(SignDisplay.NEGATIVE);
        }

        RoundingMode mode = Objects.requireNonNullElse(skeleton.roundingMode(), roundingMode(options));
        NumberLayout layout = new NumberLayout(
                        new IcuPrinter(formatter, locale, null), skeleton.kind(), mode, currency, "")
                .with(options);
        skeleton.tryOut(layout.printer.formatter());
        return layout;
    }

    /** Applies the options that mean the same to every layout. */
    private NumberLayout with(OptionSet options) {
        LocalizedNumberFormatter formatter =
                CommonOptions.apply(options, printer.formatter(), currency).roundingMode(mode);
        Pattern hidden = currency != null && options.get(CURRENCY_SYMBOL) == CurrencySymbol.NONE
                ? IcuPrinter.hiding(currency.getCurrencyCode())
                : null;
        return new NumberLayout(
                new IcuPrinter(formatter, printer.locale(), hidden),
                kind == Capability.PLAIN && !CommonOptions.keepPlain(options) ? Capability.READABLE : kind,
                mode,
                currency,
                padding);
    }

    public NumberPrinter fastest() {
        return kind == Capability.PLAIN ? PlainPrinter.over(printer, mode) : printer;
    }

    /**
     * Where a locale has a pattern just for one currency (euros in en-DE, lira in tr), ICU throws an AssertionError for
     * the currency's full name. Symbols that were made for no currency do not carry that pattern.
     */
    public static LocalizedNumberFormatter withCurrencyNames(LocalizedNumberFormatter formatter, ULocale locale) {
        return formatter
                .unitWidth(UnitWidth.FULL_NAME)
                .symbols(DecimalFormatSymbols.getInstance(locale.setKeywordValue("currency", "XXX")));
    }

    private static boolean asksForName(OptionSet options) {
        return options.get(CURRENCY_SYMBOL) == CurrencySymbol.NAME;
    }

    private static RoundingMode roundingMode(OptionSet options) {
        return options.get(ROUNDING_MODE, RoundingMode.HALF_EVEN);
    }

    private static boolean asksForMoney(OptionSet options) {
        return NumberOption.MONEY.stream().anyMatch(options::has);
    }

    private static Currency currency(OptionSet options, Locale requested) {
        Currency currency = Currencies.select(options.get(CURRENCY), requested);
        if (currency == null) {
            String cause = NumberOption.MONEY.stream()
                    .filter(options::has)
                    .map(options::describe)
                    .findFirst()
                    .orElseGet(() -> NumberOption.describeLayout(options));
            throw new IllegalArgumentException(
                    cause + " needs a currency; set the option currency to a code such as EUR, or to from-locale");
        }
        return currency;
    }

    private static void refuseIf(boolean unfit, OptionSet options, Option<?> option, String reason) {
        if (unfit && options.has(option)) {
            throw OptionConflicts.between(options.describe(option), NumberOption.describeLayout(options) + reason);
        }
    }
}
