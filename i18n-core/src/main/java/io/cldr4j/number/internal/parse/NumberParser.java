package io.cldr4j.number.internal.parse;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.util.Currency;
import io.cldr4j.internal.Limits;
import io.cldr4j.internal.Quote;
import io.cldr4j.internal.typed.TypedWords;
import io.cldr4j.number.NumberParseException;
import io.cldr4j.number.internal.parse.DigitParseResult.Failure;
import io.cldr4j.number.internal.parse.DigitParseResult.Success;
import io.cldr4j.number.internal.pattern.NumberLayout;
import io.cldr4j.number.internal.print.Decimals;
import io.cldr4j.number.internal.print.DigitStyle;
import io.cldr4j.number.internal.print.IcuPrinter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a whole text as one number, or fails, also where the text could mean two. ICU's parser is not used: it stops at
 * the first odd character, skips misplaced separators, and takes any exponent.
 */
public final class NumberParser {

    private static final int DIGITS_IN_A_THOUSAND = 3;
    private static final BigDecimal EXAMPLE = new BigDecimal("1234.56");
    private static final BigDecimal WHOLE_EXAMPLE = new BigDecimal("1234");
    private static final BigDecimal SHARE_EXAMPLE = new BigDecimal("0.125");

    private final NumberLayout layout;
    private final NumberGrammar grammar;
    private final BigDecimal multiplier;

    /** Whether this is money that is not written with three fraction digits. */
    private final boolean thousandsExpected;

    public NumberParser(NumberLayout layout) {
        LocalizedNumberFormatter formatter = layout.printer().formatter();
        Currency currency = layout.currency();
        this.layout = layout;
        this.grammar = NumberGrammar.of(layout);
        this.multiplier = DigitStyle.multiplier(formatter);
        this.thousandsExpected = currency != null
                && currency.getDefaultFractionDigits() < DIGITS_IN_A_THOUSAND
                && DigitStyle.mostFractionDigits(formatter) < DIGITS_IN_A_THOUSAND;
        if (layout.padding().codePoints().anyMatch(this::isPartOfNumbers)) {
            throw new IllegalArgumentException("Text padded with " + Quote.of(layout.padding())
                    + " cannot be parsed, because that is also part of numbers");
        }
    }

    private boolean isPartOfNumbers(int c) {
        String folded = CharacterFolding.fold(Character.toString(c));
        NumberSyntax syntax = grammar.syntax();
        return syntax.valueOf(c) >= 0 || syntax.decimals().contains(folded) || "-+()".contains(folded);
    }

    public BigDecimal parseNumber(String text) {
        BigDecimal example = multiplier.compareTo(BigDecimal.ONE) > 0 ? SHARE_EXAMPLE : EXAMPLE;
        return unscaled(read(text, example), text, example);
    }

    public BigInteger parseInteger(String text) {
        NumberReading reading = read(text, WHOLE_EXAMPLE);
        BigDecimal value = unscaled(reading, text, WHOLE_EXAMPLE);
        // Someone who types 1.000 into an English field for whole numbers does not mean one.
        boolean looksGrouped = reading.digits().fractionDigits() == DIGITS_IN_A_THOUSAND
                && grammar.zero().fractionDigits() != DIGITS_IN_A_THOUSAND;
        if (!Decimals.isWhole(value) || (looksGrouped && value.scale() > 0)) {
            throw error(text, reading.digits().point(), "a whole number cannot have a fraction", WHOLE_EXAMPLE);
        }
        return value.toBigInteger();
    }

    public List<Object> scan(String text) {
        if (multiplier.compareTo(BigDecimal.ONE) != 0 || grammar.abbreviated()) {
            throw new IllegalArgumentException("scan finds plain numbers, so it cannot be combined with a format that"
                    + " scales them, as percent and short do");
        }
        return new NumberScanner(grammar.syntax(), text).scan();
    }

    private NumberReading read(String text, BigDecimal example) {
        if (Objects.requireNonNull(text, "The text is null").length() > Limits.PARSED_LENGTH) {
            String reason = "the limit of " + Limits.PARSED_LENGTH + " characters is passed";
            throw error(text, Limits.PARSED_LENGTH, reason, example);
        }
        ReadingSearch search = new ReadingSearch(grammar, text);
        List<NumberReading> readings = search.readings();
        NumberGrammar rival = grammar.rivalFor(text);
        if (rival != null) {
            readings.addAll(new ReadingSearch(rival, text).readings());
        }
        if (readings.isEmpty()) {
            readings = withOtherSeparators(text);
        }
        Failure failure = readings.isEmpty() ? search.failure() : doubt(text, readings);
        if (failure != null) {
            throw error(text, failure.position(), failure.reason(), example);
        }
        return readings.get(0);
    }

    private List<NumberReading> withOtherSeparators(String text) {
        List<NumberReading> readings = OtherSeparators.unusedPointOrComma(grammar, text);
        Currency currency = layout.currency();
        return readings.isEmpty() && currency != null
                ? OtherSeparators.currencySign(
                        grammar,
                        text,
                        currency,
                        currency.getSymbol(layout.printer().locale()))
                : readings;
    }

    /** Why the person may have meant another number than the first reading's; null if nothing suggests so. */
    private @Nullable Failure doubt(String text, List<NumberReading> readings) {
        NumberReading reading = readings.get(0);
        Success digits = reading.digits();
        for (NumberReading other : readings.subList(1, readings.size())) {
            if (other.shown().compareTo(reading.shown()) != 0) {
                int position = digits.point() == other.digits().point() ? digits.end() : digits.point();
                return either(position, reading.shown(), plain(other.shown()));
            }
        }
        if (thousandsExpected && looksLikeThousands(reading)) {
            return either(digits.point(), reading.shown(), plain(reading.shown().movePointRight(DIGITS_IN_A_THOUSAND)));
        }
        if (layout.currency() != null) {
            return dashMayBeZero(text, reading)
                    ? either(
                            reading.start(),
                            reading.shown(),
                            plain(reading.shown().negate()))
                    : null;
        }
        boolean mayBeUnit = !grammar.abbreviated()
                && reading.has(NumberMark.Kind.MAGNITUDE)
                && Magnitudes.of(layout.printer().locale()).isUnit(text);
        return mayBeUnit ? either(digits.end(), reading.shown(), plain(digits.number()) + " of a unit") : null;
    }

    /** "880,000 ₫" is not likely to be 880, nor "15,000 €" fifteen. "1,799 €" needs its third digit, as fuel does. */
    private boolean looksLikeThousands(NumberReading reading) {
        Success digits = reading.digits();
        BigDecimal number = digits.number();
        if (digits.fractionDigits() != DIGITS_IN_A_THOUSAND
                || digits.grouped()
                || number.compareTo(BigDecimal.ONE) < 0) {
            return false;
        }
        boolean idleDigit = number.stripTrailingZeros().scale() < DIGITS_IN_A_THOUSAND
                && number.precision() <= 2 * DIGITS_IN_A_THOUSAND
                && !reading.has(NumberMark.Kind.MAGNITUDE);
        return idleDigit || Objects.requireNonNull(layout.currency()).getDefaultFractionDigits() == 0;
    }

    /** On a German price tag, "-,50" is fifty cents. */
    private boolean dashMayBeZero(String text, NumberReading reading) {
        return reading.digits().point() == reading.start()
                && grammar.zero().integerDigits() > 0
                && TypedWords.of(layout.printer().locale(), "zero").stream()
                        .anyMatch(Affixes.essence(text.substring(0, reading.start()), "")::endsWith);
    }

    private static Failure either(int position, BigDecimal first, String second) {
        return new Failure(position, "it could mean " + plain(first) + " or " + second, position);
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    private BigDecimal unscaled(NumberReading reading, String text, BigDecimal example) {
        try {
            BigDecimal value = Decimals.withinLimits(reading.shown().divide(multiplier));
            if (value == null) {
                throw error(text, 0, Decimals.LIMIT + ", which is passed", example);
            }
            return value.scale() < 0 ? value.setScale(0) : value;
        } catch (ArithmeticException endless) {
            throw error(text, 0, "it cannot be divided exactly by the format's scale", example);
        }
    }

    private NumberParseException error(String text, int position, String reason, BigDecimal example) {
        IcuPrinter printer = layout.printer();
        String shown = printer.finish(printer.formatter()
                .roundingMode(RoundingMode.HALF_EVEN)
                .format(example)
                .toString());
        return new NumberParseException(
                "Cannot read " + Quote.of(text) + " as a number: " + reason + " at position " + position
                        + "; write it like " + Quote.of(shown),
                position);
    }
}
