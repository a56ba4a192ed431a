package io.cldr4j.tools.internal.extract.template;

import io.cldr4j.tools.internal.extract.mark.CallValue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.ast.InlineList;
import org.springframework.expression.spel.ast.InlineMap;
import org.springframework.expression.spel.ast.Literal;
import org.springframework.expression.spel.ast.OpMinus;
import org.springframework.expression.spel.ast.OpPlus;
import org.springframework.expression.spel.ast.PropertyOrFieldReference;
import org.springframework.expression.spel.ast.Ternary;

/** What the literals in a SpEL expression show of its value. A variable can come from anywhere, so it shows nothing. */
final class SpelValues {

    private static final CallValue SOME_STRING = new CallValue.Instance(String.class.getName());

    private SpelValues() {}

    static CallValue of(SpelNode node) {
        if (node instanceof Literal literal) {
            Object value = literal.getLiteralValue().getValue();
            return value instanceof String text && Preprocessing.isPastedInto(text)
                    ? CallValue.unknown()
                    : new CallValue.Constant(value);
        } else if (node instanceof Ternary) {
            return CallValue.oneOf(List.of(of(node.getChild(1)), of(node.getChild(2))));
        } else if (node instanceof OpMinus && node.getChildCount() == 1) {
            return negated(of(node.getChild(0)));
        } else if (node instanceof OpPlus && node.getChildCount() == 2) {
            return sum(of(node.getChild(0)), of(node.getChild(1)));
        } else if (node instanceof InlineMap && !isPastedInto(node)) {
            List<CallValue> keysAndValues = new ArrayList<>(childrenOf(node));
            for (int i = 0; i < node.getChildCount(); i += 2) {
                if (node.getChild(i) instanceof PropertyOrFieldReference name) {
                    keysAndValues.set(i, new CallValue.Constant(name.getName()));
                }
            }
            return CallValue.entries(keysAndValues);
        }
        return node instanceof InlineList ? new CallValue.Instance(List.class.getName()) : CallValue.unknown();
    }

    static CallValue negated(CallValue value) {
        if (value instanceof CallValue.Constant constant && constant.value() instanceof Integer whole) {
            return new CallValue.Constant(-whole);
        }
        return value instanceof CallValue.Constant constant && constant.value() instanceof Number number
                ? new CallValue.Constant(-number.doubleValue())
                : CallValue.unknown();
    }

    /** Whatever is added to a string gives a string. */
    private static CallValue sum(CallValue left, CallValue right) {
        if (left.text().isPresent() && right.text().isPresent()) {
            return new CallValue.Constant(left.text().get() + right.text().get());
        }
        boolean joins = Stream.of(left, right).anyMatch(side -> side.text().isPresent() || side.equals(SOME_STRING));
        return joins ? SOME_STRING : CallValue.unknown();
    }

    /** What follows the text in a call of {@code #i18n.t}, as the array that the translator gets. */
    static CallValue asArguments(List<CallValue> given) {
        if (given.size() == 1) {
            return CallValue.oneOf(given.get(0).alternatives().stream()
                    .<CallValue>map(map ->
                            new CallValue.Elements(map.equals(new CallValue.Constant(null)) ? List.of() : List.of(map)))
                    .toList());
        }
        // After the first pair, SpEL spreads a lone list or array over the variable arguments.
        return given.size() == 3 && given.get(2).text().isEmpty() ? CallValue.unknown() : new CallValue.Elements(given);
    }

    static List<CallValue> childrenOf(SpelNode node) {
        return IntStream.range(0, node.getChildCount())
                .mapToObj(i -> of(node.getChild(i)))
                .toList();
    }

    /** Whether a child is pasted in as a whole, which can make several of it. */
    static boolean isPastedInto(SpelNode node) {
        return IntStream.range(0, node.getChildCount())
                .mapToObj(node::getChild)
                .anyMatch(child ->
                        child instanceof PropertyOrFieldReference name && Preprocessing.isPastedInto(name.getName()));
    }
}
