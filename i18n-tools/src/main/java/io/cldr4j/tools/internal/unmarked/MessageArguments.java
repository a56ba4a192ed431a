package io.cldr4j.tools.internal.unmarked;

import io.cldr4j.tools.internal.unmarked.StandardSyntax.Variable;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.ast.CompoundExpression;
import org.springframework.expression.spel.ast.Indexer;
import org.springframework.expression.spel.ast.MethodReference;
import org.springframework.expression.spel.ast.PropertyOrFieldReference;
import org.springframework.expression.spel.ast.StringLiteral;
import org.springframework.expression.spel.ast.VariableReference;

/** The values of one sentence, each under a name that tells a translator what it is. */
final class MessageArguments {

    /** SpEL does not read these as a map's key. */
    private static final Set<String> RESERVED = Set.of(
            "and",
            "between",
            "div",
            "eq",
            "false",
            "ge",
            "gt",
            "instanceof",
            "le",
            "lt",
            "matches",
            "mod",
            "ne",
            "new",
            "not",
            "null",
            "or",
            "t",
            "true");

    /** The methods whose argument says more than their name. */
    private static final Set<String> LOOKUPS = Set.of("get", "getOrDefault", "getAttribute", "getProperty");

    private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*");
    private static final Pattern WORD_GAP = Pattern.compile("[-. ]++(\\w)");

    private final Map<String, Variable> byName = new LinkedHashMap<>();

    /** One map is evaluated either on the model or on the object of {@code th:object}. */
    private final boolean onSelection;

    MessageArguments(boolean onSelection) {
        this.onSelection = onSelection;
    }

    boolean accepts(Variable variable) {
        return variable.onSelection() == onSelection;
    }

    /** Adds a value, and gives its placeholder. */
    String add(Variable variable) {
        String found = nameIn(variable.tree());
        String stem = found == null || !NAME.matcher(found).matches() ? "value" : found;
        if (RESERVED.contains(stem.toLowerCase(Locale.ROOT))) {
            stem += "Value";
        }
        String name = stem;
        for (int n = 2; byName.containsKey(name) && !isSame(byName.get(name), variable); n++) {
            name = stem + n;
        }
        byName.put(name, variable);
        return "{" + name + "}";
    }

    /** A call may give another result each time. */
    private static boolean isSame(Variable one, Variable other) {
        return one.spel().equals(other.spel()) && !one.spel().contains("(");
    }

    boolean isEmpty() {
        return byName.isEmpty();
    }

    /** A message would localize a number or a date, and print a null. So each value is the text that it was before. */
    String map() {
        return byName.entrySet().stream()
                .map(each ->
                        each.getKey() + ": #strings.toString(" + each.getValue().spel() + ") ?: ''")
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** The SpEL as a Thymeleaf expression in which the values mean what they did. */
    String expression(String spel) {
        return (onSelection ? "*{" : "${") + spel + "}";
    }

    private static @Nullable String nameIn(SpelNode node) {
        if (node instanceof PropertyOrFieldReference property) {
            return property.getName();
        } else if (node instanceof Indexer
                || (node instanceof MethodReference call && LOOKUPS.contains(call.getName()))) {
            return node.getChildCount() == 0 ? null : keyIn(node.getChild(0));
        } else if (node instanceof MethodReference call) {
            String name = call.getName().replaceFirst("^get(?=[A-Z])", "");
            return name.equals("toString") ? null : Character.toLowerCase(name.charAt(0)) + name.substring(1);
        } else if (!(node instanceof CompoundExpression)) {
            return node.getChildCount() == 0 ? null : nameIn(node.getChild(0));
        }
        // A call such as #dates.format(order.date, …) is about its first argument.
        if (node.getChild(0) instanceof VariableReference && node.getChild(1).getChildCount() > 0) {
            return nameIn(node.getChild(1).getChild(0));
        }
        String name = null;
        for (int i = node.getChildCount() - 1; i >= 0 && name == null; i--) {
            name = nameIn(node.getChild(i));
        }
        return name;
    }

    /** A key such as {@code 'site.owner'} gives {@code siteOwner}. A position says nothing about the value. */
    private static @Nullable String keyIn(SpelNode key) {
        if (!(key instanceof StringLiteral literal)) {
            return null;
        }
        String name = WORD_GAP.matcher(String.valueOf(literal.getLiteralValue().getValue()))
                .replaceAll(gap -> gap.group(1).toUpperCase(Locale.ROOT));
        return NAME.matcher(name).matches() ? name : null;
    }
}
