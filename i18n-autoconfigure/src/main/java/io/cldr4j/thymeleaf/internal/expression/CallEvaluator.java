package io.cldr4j.thymeleaf.internal.expression;

import io.cldr4j.internal.BoundedCache;
import io.cldr4j.thymeleaf.internal.restricted.RestrictedCalls;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.SelectionVariableExpression;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;
import org.thymeleaf.standard.expression.VariableExpression;

/**
 * Stands before an engine's evaluator and reads each expression that has {@code #i18n} once. In a restricted place the
 * evaluator gets it respelled, and still checks it. Elsewhere a {@link DirectCall} needs no evaluator.
 */
public final class CallEvaluator implements IStandardVariableExpressionEvaluator {

    private static final int CACHED_EXPRESSIONS = 16_384;

    private record Reading(
            @Nullable DirectCall call, VariableExpression respelled, SelectionVariableExpression respelledSelection) {

        static Reading of(String spel) {
            String respelled = RestrictedCalls.respelled(spel);
            return new Reading(
                    spel.startsWith("#i18n.") ? DirectCall.of(spel).orElse(null) : null,
                    new VariableExpression(respelled),
                    new SelectionVariableExpression(respelled));
        }
    }

    private final IStandardVariableExpressionEvaluator standard;
    private final BoundedCache<String, Reading> readings = new BoundedCache<>(CACHED_EXPRESSIONS, Reading::of);

    public CallEvaluator(IStandardVariableExpressionEvaluator standard) {
        this.standard = standard;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public @Nullable Object evaluate(
            IExpressionContext context,
            IStandardVariableExpression expression,
            StandardExpressionExecutionContext place) {
        String spel = expression.getExpression();
        if (spel == null || !RestrictedCalls.mayBeIn(spel)) {
            return standard.evaluate(context, expression, place);
        }
        Reading reading = readings.get(spel);
        boolean selects = expression.getUseSelectionAsRoot();
        if (place.withoutTypeConversion() != StandardExpressionExecutionContext.NORMAL) {
            return standard.evaluate(context, selects ? reading.respelledSelection : reading.respelled, place);
        }
        return reading.call == null || selects || place.getPerformTypeConversion()
                ? standard.evaluate(context, expression, place)
                : reading.call.evaluate(context);
    }
}
