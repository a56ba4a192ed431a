package io.cldr4j.number.internal;

import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.ULocale;
import io.cldr4j.internal.Lazy;
import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.number.NumberOptions.Format;
import io.cldr4j.number.internal.option.NumberOption;
import io.cldr4j.number.internal.option.NumberSystems;
import io.cldr4j.number.internal.option.OptionConflicts;
import io.cldr4j.number.internal.parse.NumberParser;
import io.cldr4j.number.internal.pattern.NumberLayout;
import io.cldr4j.number.internal.print.Decimals;
import io.cldr4j.number.internal.print.DigitStyle;
import io.cldr4j.number.internal.print.IcuPrinter;
import io.cldr4j.number.internal.print.NumberPrinter;
import io.cldr4j.number.internal.print.NumeralPrinter;
import io.cldr4j.number.internal.print.RangePrinter;
import io.cldr4j.number.internal.print.RulePrinter;
import io.cldr4j.number.internal.print.RuleSet;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Options resolved for one locale, ready to use. What only ranges and parsing need is built when they first do. */
final class CompiledNumberFormat {

    private static final Set<Format> BY_RULES = EnumSet.range(Format.SPELLOUT, Format.ROMAN_LOWER);
    private static final BigDecimal LARGEST_ROMAN = BigDecimal.valueOf(5_000);

    /** ICU picks an ordinal's ending by way of a double, so that 2<sup>53</sup> + 1 would end in "3nd". */
    private static final BigDecimal LARGEST_ORDINAL = BigDecimal.valueOf(1L << 53);

    private final NumberPrinter printer;
    private final Lazy<RangePrinter> ranges;
    private final Lazy<NumberParser> parser;

    private CompiledNumberFormat(NumberPrinter printer, Supplier<RangePrinter> ranges, Supplier<NumberParser> parser) {
        this.printer = printer;
        this.ranges = new Lazy<>(ranges);
        this.parser = new Lazy<>(parser);
    }

    /** Compiles options that have a layout and no named format. */
    static CompiledNumberFormat of(OptionSet options, Locale requested) {
        NumberingSystem system = NumberSystems.select(options.get(NumberOption.NUMBER_SYSTEM), requested);
        ULocale locale = NumberSystems.withDigits(requested, system);
        Format format = NumberOption.builtInFormat(options);
        boolean byRules = options.has(NumberOption.RULE_SET) || BY_RULES.contains(format);
        boolean takesNumerals =
                format != null && !byRules && format != Format.SCIENTIFIC && format != Format.ENGINEERING;
        boolean numeralsAskedFor = system.isAlgorithmic() && options.has(NumberOption.NUMBER_SYSTEM);
        if (numeralsAskedFor && !takesNumerals) {
            throw OptionConflicts.between(
                    options.describe(NumberOption.NUMBER_SYSTEM) + ", which has no digits,",
                    NumberOption.describeLayout(options));
        }
        if (byRules) {
            NumberPrinter words = byRules(options, requested, locale);
            return new CompiledNumberFormat(
                    words, () -> RangePrinter.joining(words, locale), unreadable(NumberOption.describeLayout(options)));
        }
        NumberLayout layout = NumberLayout.of(options, requested, locale);
        Supplier<NumberParser> parser = switch (layout.kind()) {
            case CONVERTED -> unreadable(NumberOption.describeLayout(options));
            case PLAIN, READABLE, ABBREVIATED ->
                numeralsAskedFor
                        ? unreadable(options.describe(NumberOption.NUMBER_SYSTEM))
                        : () -> new NumberParser(layout);
        };
        boolean numerals = system.isAlgorithmic() && takesNumerals;
        NumberPrinter printer = numerals ? inNumerals(options, layout, system) : layout.fastest();
        return numerals || layout.kind() == NumberLayout.Capability.CONVERTED
                ? new CompiledNumberFormat(printer, () -> RangePrinter.joining(printer, locale), parser)
                : new CompiledNumberFormat(printer, layout.printer()::ranges, parser);
    }

    NumberPrinter printer() {
        return printer;
    }

    RangePrinter ranges() {
        return ranges.get();
    }

    NumberParser parser() {
        return parser.get();
    }

    private static NumberPrinter byRules(OptionSet options, Locale requested, ULocale locale) {
        Format format = NumberOption.builtInFormat(options);
        if (format == Format.ROMAN || format == Format.ROMAN_LOWER) {
            NumberLayout standard =
                    NumberLayout.of(OptionSet.EMPTY.with(NumberOption.FORMAT, Format.STANDARD), requested, locale);
            return new RulePrinter(
                    RuleSet.of(format, locale), CompiledNumberFormat::hasRomanNumeral, standard.printer());
        }
        RuleSet rules = format != null
                ? RuleSet.of(format, locale)
                : RuleSet.named(String.valueOf(options.get(NumberOption.RULE_SET)), locale);
        if (!rules.exists()) {
            boolean ordinal = rules.name().contains("ordinal");
            return ordinal
                    ? byRules(OptionSet.EMPTY.with(NumberOption.FORMAT, Format.ORDINAL), requested, locale)
                    : everyDigit(locale);
        }
        boolean wholeOnly = rules.name().contains("ordinal") || rules.name().contains("year");
        Predicate<BigDecimal> covers = wholeOnly
                ? value -> Decimals.isWhole(value) && value.abs().compareTo(LARGEST_ORDINAL) <= 0
                : value -> true;
        return new RulePrinter(rules, covers, everyDigit(locale));
    }

    private static NumberPrinter inNumerals(OptionSet options, NumberLayout layout, NumberingSystem system) {
        IcuPrinter digits = layout.printer();
        RulePrinter numerals = new RulePrinter(RuleSet.of(system), value -> true, everyDigit(digits.locale()));
        boolean bare = NumberOption.builtInFormat(options) == Format.STANDARD
                && options.without(NumberOption.FORMAT)
                        .without(NumberOption.NUMBER_SYSTEM)
                        .without(NumberOption.GROUPING)
                        .equals(OptionSet.EMPTY);
        return bare ? numerals : new NumeralPrinter(digits, DigitStyle.of(digits.formatter()), numerals);
    }

    private static boolean hasRomanNumeral(BigDecimal value) {
        return value.signum() > 0 && value.compareTo(LARGEST_ROMAN) <= 0 && Decimals.isWhole(value);
    }

    private static NumberPrinter everyDigit(ULocale locale) {
        return new IcuPrinter(NumberFormatter.withLocale(locale).precision(Precision.unlimited()), locale, null);
    }

    private static Supplier<NumberParser> unreadable(String option) {
        return () -> {
            throw new IllegalArgumentException(
                    "Text in " + option + " cannot be parsed; use a format that writes the whole number in digits");
        };
    }
}
