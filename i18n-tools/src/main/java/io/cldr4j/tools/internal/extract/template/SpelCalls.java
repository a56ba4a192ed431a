package io.cldr4j.tools.internal.extract.template;

import io.cldr4j.tools.internal.extract.mark.CallValue;
import io.cldr4j.tools.internal.extract.mark.Chain;
import io.cldr4j.tools.internal.extract.mark.Marks;
import io.cldr4j.tools.internal.extract.mark.Place;
import io.cldr4j.tools.internal.extract.mark.PossibleValues;
import io.cldr4j.tools.internal.extract.mark.Use;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.ast.CompoundExpression;
import org.springframework.expression.spel.ast.Elvis;
import org.springframework.expression.spel.ast.InlineMap;
import org.springframework.expression.spel.ast.MethodReference;
import org.springframework.expression.spel.ast.NullLiteral;
import org.springframework.expression.spel.ast.OpPlus;
import org.springframework.expression.spel.ast.PropertyOrFieldReference;
import org.springframework.expression.spel.ast.StringLiteral;
import org.springframework.expression.spel.ast.Ternary;
import org.springframework.expression.spel.ast.VariableReference;

/** Finds the calls on {@code #i18n} and {@code #messages} in the inside of one {@code ${…}}. */
final class SpelCalls {

    private static final Set<String> MARKING = Set.of("t", "translate", "html", "message");
    private static final Set<String> DATES = Set.of("date", "time", "dateTime", "interval");

    private final Map<String, PossibleValues<Chain>> variables;
    private final Place place;
    private final Marks marks;
    private final Consumer<Use> uses;

    /** {@code variables} are the translators that {@code th:with} has named. */
    SpelCalls(Map<String, PossibleValues<Chain>> variables, Place place, Marks marks, Consumer<Use> uses) {
        this.uses = uses;
        this.variables = variables;
        this.place = place;
        this.marks = marks;
    }

    /** Reads the expression, and gives its chains if its value is a translator. */
    Optional<PossibleValues<Chain>> read(SpelNode node) {
        if (node instanceof StringLiteral literal) {
            marks.keys().mention(textOf(literal));
        } else if (node instanceof OpPlus && node.getChild(0) instanceof StringLiteral start) {
            Preprocessing.keyStart(textOf(start), marks);
        }
        if (node instanceof CompoundExpression) {
            return readChain(node);
        }
        for (int i = 0; i < node.getChildCount(); i++) {
            read(node.getChild(i));
        }
        if (isVariable(node, "#i18n")) {
            return Optional.of(PossibleValues.of(Chain.PLAIN));
        }
        return node instanceof PropertyOrFieldReference variable
                ? Optional.ofNullable(variables.get(variable.getName()))
                : Optional.empty();
    }

    private Optional<PossibleValues<Chain>> readChain(SpelNode compound) {
        Optional<PossibleValues<Chain>> chains = read(compound.getChild(0));
        for (int i = 1; i < compound.getChildCount(); i++) {
            SpelNode step = compound.getChild(i);
            read(step);
            if (chains.isPresent() && isVariable(compound.getChild(0), "#i18n")) {
                MemberFaults.of(step, place).ifPresent(uses);
            }
            if (step instanceof MethodReference call && call.getChildCount() > 0) {
                chains = chains.flatMap(before -> follow(before, call));
                if (i == 1
                        && isVariable(compound.getChild(0), "#messages")
                        && call.getName().matches("msg(WithParams)?")) {
                    texts(call.getChild(0)).known().forEach(key -> marks.keys().lookup(key, place));
                    readKeyArguments(call);
                }
            } else {
                chains = Optional.empty();
            }
        }
        return chains;
    }

    private Optional<PossibleValues<Chain>> follow(PossibleValues<Chain> before, MethodReference call) {
        String name = call.getName();
        PossibleValues<String> values = texts(call.getChild(0));
        if (MARKING.contains(name)) {
            marks.call("#i18n." + name + "(...)", before, values, place);
            readMessage(before, call);
            return Optional.empty();
        }
        if (!SpelValues.isPastedInto(call)) {
            uses.accept(new Use.OfFormatter(name, null, SpelValues.childrenOf(call), place));
        }
        if (DATES.contains(name) && call.getChild(call.getChildCount() - 1) instanceof InlineMap options) {
            for (int i = 1; i < options.getChildCount(); i += 2) {
                texts(options.getChild(i)).known().forEach(pattern -> marks.datePattern(pattern, place));
            }
        }
        if (Chain.LINKS.contains(name)) {
            return Optional.of(Chain.follow(before, name, values));
        }
        return name.startsWith("with") ? Optional.of(before) : Optional.empty();
    }

    private void readMessage(PossibleValues<Chain> chains, MethodReference call) {
        CallValue arguments = call.getName().equals("message") || SpelValues.isPastedInto(call)
                ? CallValue.unknown()
                : SpelValues.asArguments(afterText(call));
        Use.Passing passing = call.getName().equals("html") ? Use.Passing.HTML : Use.Passing.NAMED;
        for (CallValue text : SpelValues.of(call.getChild(0)).alternatives()) {
            PossibleValues<Use.Wording> wordings = text.text()
                    .map(known -> chains.map(chain -> new Use.Wording(chain, known)))
                    .orElse(PossibleValues.unknown());
            if (wordings.complete() && !wordings.known().isEmpty()) {
                uses.accept(new Use.OfMessage(List.copyOf(wordings.known()), passing, arguments, place));
            }
        }
    }

    private void readKeyArguments(MethodReference call) {
        if (call.getName().equals("msg") && call.getChildCount() > 1 && !SpelValues.isPastedInto(call)) {
            SpelValues.of(call.getChild(0))
                    .text()
                    .ifPresent(key -> uses.accept(Use.OfMessage.of(
                            Chain.PLAIN, key, Use.Passing.NUMBERED, new CallValue.Elements(afterText(call)), place)));
        }
    }

    private static List<CallValue> afterText(MethodReference call) {
        return SpelValues.childrenOf(call).subList(1, call.getChildCount());
    }

    private static boolean isVariable(SpelNode node, String name) {
        return node instanceof VariableReference variable
                && variable.toStringAST().equals(name);
    }

    private PossibleValues<String> texts(SpelNode node) {
        if (node instanceof StringLiteral literal) {
            return Preprocessing.constant(textOf(literal));
        }
        if (node instanceof NullLiteral) {
            return PossibleValues.of("");
        }
        if (node instanceof Ternary) {
            return texts(node.getChild(1)).or(texts(node.getChild(2)));
        }
        if (node instanceof Elvis) {
            return texts(node.getChild(0)).or(texts(node.getChild(1)));
        }
        if (node instanceof OpPlus && node.getChildCount() == 2) {
            return texts(node.getChild(0)).combine(texts(node.getChild(1)), String::concat);
        }
        return isMarkedElsewhere(node) ? PossibleValues.none() : PossibleValues.unknown();
    }

    /** Whether the value is a {@code Message}, going by the name of the property or method that yields it. */
    private boolean isMarkedElsewhere(SpelNode node) {
        SpelNode last = node instanceof CompoundExpression ? node.getChild(node.getChildCount() - 1) : node;
        if (last instanceof MethodReference call) {
            return marks.isMessageProperty(call.getName())
                    || (call.getName().equals("message") && call.getChildCount() == 1);
        }
        return last instanceof PropertyOrFieldReference property && marks.isMessageProperty(property.getName());
    }

    private static String textOf(StringLiteral literal) {
        return String.valueOf(literal.getLiteralValue().getValue());
    }
}
