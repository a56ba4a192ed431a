package io.cldr4j.spring.form;

import io.cldr4j.Cldr;
import io.cldr4j.internal.Limits;
import io.cldr4j.number.NumberOptions;
import io.cldr4j.number.internal.NumberFormats;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.format.AnnotationFormatterFactory;
import org.springframework.format.Parser;
import org.springframework.format.Printer;
import org.springframework.util.ClassUtils;

/** Prints and parses the fields that have {@link LocalizedNumber}. */
final class NumberFields implements AnnotationFormatterFactory<LocalizedNumber> {

    private static final Map<Class<?>, Long> LARGEST = Map.of(
            Byte.class, (long) Byte.MAX_VALUE,
            Short.class, (long) Short.MAX_VALUE,
            Integer.class, (long) Integer.MAX_VALUE,
            Long.class, Long.MAX_VALUE);

    private final Cldr cldr;

    NumberFields(Cldr cldr) {
        this.cldr = cldr;
    }

    @Override
    public Set<Class<?>> getFieldTypes() {
        return FieldTypes.NUMBERS;
    }

    @Override
    public Printer<Number> getPrinter(LocalizedNumber annotation, Class<?> fieldType) {
        NumberOptions options = optionsOf(annotation);
        // Spring's locale is the JVM's outside a request, so the formatter finds the current one itself.
        return (value, locale) -> print(value, options);
    }

    @Override
    public Parser<Number> getParser(LocalizedNumber annotation, Class<?> fieldType) {
        NumberOptions options = optionsOf(annotation);
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(fieldType);
        return (text, locale) -> parse(text, options, type);
    }

    /** Without a format nothing is rounded, so that saving a form unchanged changes no value. */
    private String print(Number value, NumberOptions options) {
        boolean binary = value instanceof Double || value instanceof Float;
        if (!options.equals(NumberOptions.defaults()) || (binary && !Double.isFinite(value.doubleValue()))) {
            return cldr.formatter().number(value, options);
        }
        BigDecimal exact = binary ? NumberFormats.exact(value).stripTrailingZeros() : NumberFormats.exact(value);
        return cldr.formatter()
                .number(exact, options.withFractionDigits(Math.max(0, Math.min(exact.scale(), Limits.OPTION_DIGITS))));
    }

    private Number parse(String text, NumberOptions options, Class<?> type) {
        boolean whole = type == BigInteger.class || LARGEST.containsKey(type);
        try {
            return whole
                    ? within(cldr.formatter().parseInteger(text.strip(), options), LARGEST.get(type))
                    : fitting(cldr.formatter().parseNumber(text.strip(), options), type);
        } catch (BadEntryException e) {
            throw e;
        } catch (IllegalArgumentException | ArithmeticException e) {
            // A fault in the options fails again here, and so is not taken for the user's.
            String example = print(whole ? BigDecimal.valueOf(12) : example(options), options);
            throw whole ? BadEntryMessages.wholeNumber(cldr, example, e) : BadEntryMessages.number(cldr, example, e);
        }
    }

    /** A share for a format that multiplies, in which 1234.56 would be 123,456%. */
    private BigDecimal example(NumberOptions options) {
        boolean multiplies = cldr.formatter().parseNumber("1", options).compareTo(BigDecimal.ONE) < 0;
        return new BigDecimal(multiplies ? "0.25" : "1234.56");
    }

    private BigInteger within(BigInteger value, @Nullable Long largest) {
        if (largest != null && value.bitLength() > BigInteger.valueOf(largest).bitLength()) {
            throw BadEntryMessages.range(cldr, -largest - 1, largest);
        }
        return value;
    }

    private static Number fitting(BigDecimal value, Class<?> type) {
        if (type == Double.class || type == Float.class) {
            double kept = type == Float.class ? value.floatValue() : value.doubleValue();
            if (Double.isInfinite(kept) || (kept == 0 && value.signum() != 0)) {
                throw new ArithmeticException("The number is beyond the range of a " + type.getSimpleName());
            }
        }
        return value;
    }

    private static NumberOptions optionsOf(LocalizedNumber annotation) {
        if (annotation.currency().isEmpty()) {
            return annotation.format().isEmpty() ? NumberOptions.defaults() : NumberOptions.named(annotation.format());
        }
        return NumberOptions.named(annotation.format().isEmpty() ? "currency" : annotation.format())
                .withCurrency(annotation.currency());
    }
}
