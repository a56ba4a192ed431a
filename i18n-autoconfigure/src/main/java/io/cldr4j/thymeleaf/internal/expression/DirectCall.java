package io.cldr4j.thymeleaf.internal.expression;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.expression.ExpressionException;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.ast.CompoundExpression;
import org.springframework.expression.spel.ast.InlineMap;
import org.springframework.expression.spel.ast.Literal;
import org.springframework.expression.spel.ast.MethodReference;
import org.springframework.expression.spel.ast.PropertyOrFieldReference;
import org.springframework.expression.spel.ast.StringLiteral;
import org.springframework.expression.spel.ast.VariableReference;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.standard.expression.VariableExpression;

/**
 * A plain call on {@code #i18n}, resolved once. SpEL describes, compares and converts the type of each argument at
 * every call, which takes several times as long as the formatting. Whatever reads the model is still evaluated by
 * Thymeleaf, under its rules.
 */
final class DirectCall {

    private interface Argument {
        @Nullable
        Object evaluate(IExpressionContext context);
    }

    private final Method method;
    private final List<Argument> arguments;

    private DirectCall(Method method, List<Argument> arguments) {
        this.method = method;
        this.arguments = arguments;
    }

    /** The call, if the SpEL text is one call whose arguments are literals, property paths, maps or other such calls. */
    static Optional<DirectCall> of(String spel) {
        try {
            return Optional.ofNullable(
                    call(new SpelExpressionParser().parseRaw(spel).getAST()));
        } catch (ExpressionException | IllegalArgumentException | IllegalStateException e) {
            // Thymeleaf meets the same fault, and reports it.
            return Optional.empty();
        }
    }

    String evaluate(IExpressionContext context) {
        @Nullable Object[] values = new Object[arguments.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = unwrapped(arguments.get(i).evaluate(context));
        }
        return String.valueOf(ReflectionUtils.invokeMethod(method, I18nObjectFactory.of(context), values));
    }

    /** The one conversion that SpEL makes for a parameter of type {@code Object}. */
    private static @Nullable Object unwrapped(@Nullable Object value) {
        return value instanceof Optional<?> optional ? unwrapped(optional.orElse(null)) : value;
    }

    private static @Nullable DirectCall call(SpelNode node) {
        if (!(node instanceof CompoundExpression
                && node.getChildCount() == 2
                && node.getChild(0) instanceof VariableReference object
                && object.toStringAST().equals("#i18n")
                && node.getChild(1) instanceof MethodReference call)) {
            return null;
        }
        Class<?>[] types = new Class<?>[call.getChildCount()];
        Arrays.fill(types, Object.class);
        Method method = ClassUtils.getMethodIfAvailable(I18nExpressions.class, call.getName(), types);
        List<Argument> arguments = new ArrayList<>();
        for (int i = 0; i < call.getChildCount(); i++) {
            Argument argument = argument(call.getChild(i));
            if (argument == null) {
                return null;
            }
            arguments.add(argument);
        }
        return method != null && method.getReturnType() == String.class ? new DirectCall(method, arguments) : null;
    }

    private static @Nullable Argument argument(SpelNode node) {
        if (node instanceof Literal literal) {
            Object value = literal.getLiteralValue().getValue();
            return context -> value;
        } else if (node instanceof InlineMap) {
            return map(node);
        }
        DirectCall inner = call(node);
        if (inner != null) {
            return inner::evaluate;
        }
        String path = path(node);
        return path == null ? null : new VariableExpression(path)::execute;
    }

    private static @Nullable Argument map(SpelNode node) {
        Map<String, Argument> entries = new LinkedHashMap<>();
        for (int i = 0; i < node.getChildCount(); i += 2) {
            String key = key(node.getChild(i));
            Argument value = argument(node.getChild(i + 1));
            if (key == null || value == null) {
                return null;
            }
            entries.put(key, value);
        }
        return context -> {
            Map<String, @Nullable Object> values = new LinkedHashMap<>();
            entries.forEach((key, value) -> values.put(key, value.evaluate(context)));
            return values;
        };
    }

    private static @Nullable String key(SpelNode node) {
        if (node instanceof PropertyOrFieldReference name) {
            return name.getName();
        }
        return node instanceof StringLiteral text
                ? (String) text.getLiteralValue().getValue()
                : null;
    }

    /** The text of a path such as {@code order?.customer.name()}. */
    private static @Nullable String path(SpelNode node) {
        if (!(node instanceof CompoundExpression)) {
            return node instanceof PropertyOrFieldReference variable ? variable.getName() : null;
        }
        String path = path(node.getChild(0));
        for (int i = 1; i < node.getChildCount() && path != null; i++) {
            if (node.getChild(i) instanceof PropertyOrFieldReference property) {
                path += (property.isNullSafe() ? "?." : ".") + property.getName();
            } else if (node.getChild(i) instanceof MethodReference getter && getter.getChildCount() == 0) {
                path += (getter.isNullSafe() ? "?." : ".") + getter.getName() + "()";
            } else {
                return null;
            }
        }
        return path;
    }
}
