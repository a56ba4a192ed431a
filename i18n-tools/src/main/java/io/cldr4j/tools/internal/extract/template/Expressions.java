package io.cldr4j.tools.internal.extract.template;

import io.cldr4j.internal.Quote;
import io.cldr4j.tools.internal.extract.mark.CallValue;
import io.cldr4j.tools.internal.extract.mark.Chain;
import io.cldr4j.tools.internal.extract.mark.Marks;
import io.cldr4j.tools.internal.extract.mark.Place;
import io.cldr4j.tools.internal.extract.mark.PossibleValues;
import io.cldr4j.tools.internal.extract.mark.Use;
import io.cldr4j.tools.internal.report.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.expression.ExpressionException;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.thymeleaf.standard.expression.AdditionExpression;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.AssignationSequence;
import org.thymeleaf.standard.expression.BinaryOperationExpression;
import org.thymeleaf.standard.expression.BooleanTokenExpression;
import org.thymeleaf.standard.expression.ConditionalExpression;
import org.thymeleaf.standard.expression.DefaultExpression;
import org.thymeleaf.standard.expression.FragmentExpression;
import org.thymeleaf.standard.expression.GenericTokenExpression;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.LinkExpression;
import org.thymeleaf.standard.expression.MessageExpression;
import org.thymeleaf.standard.expression.MinusExpression;
import org.thymeleaf.standard.expression.NegationExpression;
import org.thymeleaf.standard.expression.NullTokenExpression;
import org.thymeleaf.standard.expression.NumberTokenExpression;
import org.thymeleaf.standard.expression.SelectionVariableExpression;
import org.thymeleaf.standard.expression.TextLiteralExpression;
import org.thymeleaf.standard.expression.VariableExpression;

/** Walks the Thymeleaf expressions of one attribute, down to each {@code ${…}} and {@code #{…}}. */
final class Expressions {

    private static final Pattern BARE_KEY = Pattern.compile("\\s*#\\{([\\w.-]+)}\\s*");

    private static final SpelExpressionParser SPEL = new SpelExpressionParser();

    private final Parsers parsers;
    private final Map<String, PossibleValues<Chain>> variables;
    private final Place place;
    private final Marks marks;
    private final Consumer<Use> uses;

    Expressions(
            Parsers parsers,
            Map<String, PossibleValues<Chain>> variables,
            Place place,
            Marks marks,
            Consumer<Use> uses) {
        this.uses = uses;
        this.parsers = parsers;
        this.variables = new HashMap<>(variables);
        this.place = place;
        this.marks = marks;
    }

    void read(String value) {
        String expression = Preprocessing.standIn(value, this::read);
        parsers.expressionsIn(expression)
                .ifPresentOrElse(
                        all -> all.forEach(this::walk), () -> unparsable(expression, "Thymeleaf cannot parse it"));
    }

    /** Reads what an element shows. Elsewhere a key without arguments may be meant for a script to fill in. */
    void readPrinted(String value) {
        Matcher key = BARE_KEY.matcher(value);
        if (key.matches()) {
            uses.accept(Use.OfMessage.of(
                    Chain.PLAIN, key.group(1), Use.Passing.UNFORMATTED, new CallValue.Elements(List.of()), place));
        }
    }

    /** Reads {@code i18n:args}, and gives its value; that of an absent attribute is null. */
    CallValue readMap(@Nullable String attribute) {
        if (attribute == null) {
            return new CallValue.Constant(null);
        }
        String source = Preprocessing.standIn(attribute, pasted -> {});
        Optional<IStandardExpression> expression = parsers.expression(source);
        if (!Preprocessing.isPastedInto(source)) {
            whyNoMap(source, expression)
                    .ifPresent(why -> uses.accept(new Use.Malformed(
                            "The value " + Quote.of(attribute) + " of i18n:args " + why,
                            "Write a map as ${ {name: value} }, with the spaces",
                            place)));
        }
        return expression.map(Expressions::valueOf).orElse(CallValue.unknown());
    }

    private static Optional<String> whyNoMap(String source, Optional<IStandardExpression> expression) {
        if (expression.filter(Expressions::isConverted).isPresent()) {
            return Optional.of("has double braces, which convert a value to text");
        }
        // What calls #i18n is reported where it is walked, and #{…} is a map where the language is OGNL.
        if (source.contains("#i18n") || source.contains("#{")) {
            return Optional.empty();
        }
        boolean parses = expression
                .filter(parsed -> !(parsed instanceof IStandardVariableExpression variable)
                        || treeOf(variable).isPresent())
                .isPresent();
        return parses ? Optional.empty() : Optional.of("does not parse");
    }

    private static boolean isConverted(IStandardExpression expression) {
        return (expression instanceof VariableExpression onModel && onModel.getConvertToString())
                || (expression instanceof SelectionVariableExpression onObject && onObject.getConvertToString());
    }

    private static Optional<SpelNode> treeOf(IStandardVariableExpression variable) {
        try {
            return Optional.of(SPEL.parseRaw(variable.getExpression()).getAST());
        } catch (ExpressionException | IllegalArgumentException | IllegalStateException e) {
            return Optional.empty();
        }
    }

    private static CallValue valueOf(IStandardExpression expression) {
        if (expression instanceof IStandardVariableExpression variable && !isConverted(expression)) {
            return treeOf(variable).map(SpelValues::of).orElse(CallValue.unknown());
        } else if (expression instanceof NumberTokenExpression number) {
            return new CallValue.Constant(number.getValue());
        } else if (expression instanceof MinusExpression minus) {
            return SpelValues.negated(valueOf(minus.getOperand()));
        } else if (expression instanceof BooleanTokenExpression truth) {
            return new CallValue.Constant(truth.getValue());
        } else if (expression instanceof NullTokenExpression) {
            return new CallValue.Constant(null);
        }
        return literal(expression)
                .filter(text -> !Preprocessing.isPastedInto(text))
                .<CallValue>map(CallValue.Constant::new)
                .orElse(CallValue.unknown());
    }

    private void readArguments(IStandardExpression key, List<IStandardExpression> parameters) {
        // What is pasted in as a parameter may be several.
        if (parameters.stream()
                .anyMatch(one -> one instanceof GenericTokenExpression
                        && Preprocessing.isPastedInto(one.getStringRepresentation()))) {
            return;
        }
        if (key instanceof ConditionalExpression conditional) {
            readArguments(conditional.getThenExpression(), parameters);
            readArguments(conditional.getElseExpression(), parameters);
        }
        CallValue arguments = new CallValue.Elements(
                parameters.stream().map(Expressions::valueOf).toList());
        literal(key)
                .ifPresent(name ->
                        uses.accept(Use.OfMessage.of(Chain.PLAIN, name, Use.Passing.NUMBERED, arguments, place)));
    }

    /** Reads {@code th:with}, and gives the translators that have a name from here on. */
    Map<String, PossibleValues<Chain>> declare(String value) {
        Optional<AssignationSequence> assignations = parsers.assignations(Preprocessing.standIn(value, this::read));
        if (assignations.isEmpty()) {
            read(value);
        }
        for (Assignation one :
                assignations.map(AssignationSequence::getAssignations).orElse(List.of())) {
            String name = one.getLeft().getStringRepresentation();
            walk(one.getRight()).ifPresentOrElse(chains -> variables.put(name, chains), () -> variables.remove(name));
        }
        return Map.copyOf(variables);
    }

    private Optional<PossibleValues<Chain>> walk(@Nullable IStandardExpression expression) {
        if (expression instanceof IStandardVariableExpression variable) {
            return readSpel(variable.getExpression());
        } else if (expression instanceof MessageExpression message) {
            readKey(message.getBase());
            if (message.getParameters() != null) {
                message.getParameters().forEach(this::walk);
                readArguments(message.getBase(), message.getParameters().getExpressions());
            }
        } else if (expression instanceof TextLiteralExpression literal) {
            marks.keys().mention(literal.getValue().getValue());
        } else if (expression instanceof BinaryOperationExpression operation) {
            walk(operation.getLeft());
            walk(operation.getRight());
        } else if (expression instanceof ConditionalExpression conditional) {
            walk(conditional.getConditionExpression());
            walk(conditional.getThenExpression());
            walk(conditional.getElseExpression());
        } else if (expression instanceof DefaultExpression elvis) {
            walk(elvis.getQueriedExpression());
            walk(elvis.getDefaultExpression());
        } else if (expression instanceof NegationExpression negation) {
            walk(negation.getOperand());
        } else if (expression instanceof MinusExpression minus) {
            walk(minus.getOperand());
        } else if (expression instanceof LinkExpression link) {
            walk(link.getBase());
            walkValues(link.getParameters());
        } else if (expression instanceof FragmentExpression fragment) {
            walk(fragment.getTemplateName());
            walk(fragment.getFragmentSelector());
            walkValues(fragment.getParameters());
        }
        return Optional.empty();
    }

    private void walkValues(@Nullable AssignationSequence parameters) {
        if (parameters != null) {
            parameters.forEach(parameter -> walk(parameter.getRight()));
        }
    }

    private void readKey(IStandardExpression key) {
        Optional<String> literal = literal(key);
        if (literal.isPresent() && Preprocessing.isPastedInto(literal.get())) {
            Preprocessing.keyStart(literal.get(), marks);
        } else if (literal.isPresent()) {
            marks.keys().lookup(literal.get(), place);
        } else if (key instanceof ConditionalExpression conditional) {
            walk(conditional.getConditionExpression());
            readKey(conditional.getThenExpression());
            readKey(conditional.getElseExpression());
        } else {
            IStandardExpression start = key;
            while (start instanceof AdditionExpression sum) {
                start = sum.getLeft();
            }
            literal(start).ifPresent(text -> Preprocessing.keyStart(text, marks));
            walk(key);
        }
    }

    private static Optional<String> literal(IStandardExpression expression) {
        if (expression instanceof TextLiteralExpression text) {
            return Optional.of(text.getValue().getValue());
        }
        return expression instanceof GenericTokenExpression token
                ? Optional.of(String.valueOf(token.getValue()))
                : Optional.empty();
    }

    private Optional<PossibleValues<Chain>> readSpel(String expression) {
        try {
            return new SpelCalls(variables, place, marks, uses)
                    .read(SPEL.parseRaw(expression).getAST());
        } catch (ExpressionException | IllegalArgumentException | IllegalStateException e) {
            unparsable(expression, e instanceof ExpressionException spel ? spel.getSimpleMessage() : e.toString());
            return Optional.empty();
        }
    }

    /** Other dialects have grammars of their own, so only an expression that calls ours has to parse. */
    private void unparsable(String expression, String why) {
        if (expression.contains("#i18n")) {
            marks.report(place.finding(
                    Preprocessing.isPastedInto(expression) ? Rule.NOT_READ : Rule.BAD_SOURCE,
                    "The expression " + Quote.of(expression) + " does not parse: " + why,
                    "Inside ${...}, write an apostrophe as '' and keep braces balanced, even in quotes"));
        }
    }
}
