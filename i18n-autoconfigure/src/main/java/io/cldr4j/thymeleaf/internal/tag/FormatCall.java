package io.cldr4j.thymeleaf.internal.tag;

import io.cldr4j.thymeleaf.internal.expression.I18nExpressions;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;

/**
 * The attributes of a formatting tag, read once.
 *
 * @param second the currency, the unit or the interval's end
 * @param isRange whether one value holds both ends of an interval
 * @param fixedOptions the options, if none of them is an expression
 */
record FormatCall(
        FormatTag format,
        @Nullable Operand value,
        @Nullable Operand second,
        boolean isRange,
        Map<String, Operand> options,
        @Nullable Object fixedOptions) {

    /** Reads the attributes by their plain names; the attribute form's own attribute is called {@code value}. */
    static FormatCall of(ITemplateContext context, FormatTag format, Map<String, String> attributes) {
        Map<String, String> rest = new LinkedHashMap<>(attributes);
        String value = rest.remove("value");
        Operand second = null;
        boolean isRange = false;
        if (format == FormatTag.INTERVAL) {
            String from = rest.remove("from");
            second = expression(context, rest.remove("to"));
            if ((value != null && from != null) || (value == null && from == null && second == null)) {
                throw new IllegalArgumentException("Give from and to, or one value that holds both ends");
            }
            isRange = from == null && second == null;
            value = from != null ? from : value;
        } else if (value == null) {
            throw new IllegalArgumentException("The value to format is missing");
        } else if (format.needsCode()) {
            String code = rest.remove(rest.containsKey(format.tagName()) ? format.tagName() : "code");
            // An amount of money brings its own currency.
            if (code == null && format != FormatTag.CURRENCY) {
                throw missingCode(format);
            }
            second = code == null ? null : Operand.textOrExpression(context, code);
        }
        Map<String, Operand> options = new LinkedHashMap<>();
        rest.forEach((name, source) -> options.put(name, Operand.textOrExpression(context, source)));
        boolean fixed = options.values().stream().allMatch(Operand.Text.class::isInstance);
        return new FormatCall(
                format,
                expression(context, value),
                second,
                isRange,
                options,
                fixed ? format.options().of(rest) : null);
    }

    private static @Nullable Operand expression(ITemplateContext context, @Nullable String source) {
        return source == null ? null : Operand.expression(context, source);
    }

    private static IllegalArgumentException missingCode(FormatTag format) {
        String name = format.tagName();
        return new IllegalArgumentException("The " + name + " is missing; name it with " + name
                + "=\"…\" on the element, or with i18n:code=\"…\" beside the attribute");
    }

    @Nullable
    Object evaluateValue(ITemplateContext context) {
        return value == null ? null : value.evaluate(context);
    }

    String text(ITemplateContext context, I18nExpressions i18n, @Nullable Object evaluatedValue) {
        if (format == FormatTag.CURRENCY && second == null && evaluatedValue instanceof Number) {
            throw missingCode(format);
        }
        Object given = fixedOptions != null ? fixedOptions : evaluateOptions(context);
        return isRange
                ? i18n.intervalOf(evaluatedValue, given)
                : format.text(i18n, evaluatedValue, second == null ? null : second.evaluate(context), given);
    }

    private Object evaluateOptions(ITemplateContext context) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        options.forEach((name, operand) -> values.put(name, operand.evaluate(context)));
        return format.options().of(values);
    }
}
