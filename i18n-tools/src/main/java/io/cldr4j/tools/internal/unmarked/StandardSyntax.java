package io.cldr4j.tools.internal.unmarked;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.expression.ExpressionException;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.ExpressionContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.expression.AdditionExpression;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.ConditionalExpression;
import org.thymeleaf.standard.expression.DefaultExpression;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.NoOpTokenExpression;
import org.thymeleaf.standard.expression.SelectionVariableExpression;
import org.thymeleaf.standard.expression.StandardExpressionParser;
import org.thymeleaf.standard.expression.TextLiteralExpression;
import org.thymeleaf.standard.expression.VariableExpression;

/** Asks Thymeleaf's and Spring's parsers about expressions. Nothing is evaluated. */
final class StandardSyntax {

    /** A lone {@code ${…}}, or with {@code onSelection} a lone {@code *{…}}. */
    record Variable(String spel, SpelNode tree, boolean onSelection) {}

    private final StandardExpressionParser parser = new StandardExpressionParser();
    private final ExpressionContext context;

    StandardSyntax() {
        // The dialect's own evaluator needs OGNL, which the tools do not ship.
        StandardDialect inert = new StandardDialect();
        inert.setVariableExpressionEvaluator((where, expression, execution) -> null);
        TemplateEngine engine = new TemplateEngine();
        engine.setDialect(inert);
        engine.setCacheManager(null);
        context = new ExpressionContext(engine.getConfiguration(), Locale.ROOT);
    }

    /**
     * Empty for any other expression, for one that is converted or preprocessed, and for one with {@code #ids}, whose
     * result depends on what was evaluated before it.
     */
    Optional<Variable> variable(String expression) {
        if (expression.contains("__")
                || expression.contains("#ids")
                || !(parse(expression).orElse(null) instanceof IStandardVariableExpression variable)
                || isConverted(variable)) {
            return Optional.empty();
        }
        try {
            String spel = variable.getExpression().strip();
            SpelNode tree = new SpelExpressionParser().parseRaw(spel).getAST();
            return Optional.of(new Variable(spel, tree, variable.getUseSelectionAsRoot()));
        } catch (ExpressionException | IllegalArgumentException | IllegalStateException e) {
            return Optional.empty();
        }
    }

    private static boolean isConverted(IStandardVariableExpression variable) {
        return variable instanceof VariableExpression onModel
                ? onModel.getConvertToString()
                : ((SelectionVariableExpression) variable).getConvertToString();
    }

    /** Whether the result can be {@code _}, which leaves the template's own text in place. */
    boolean mayDoNothing(String expression) {
        return expression.contains("_") && outputs(expression).stream().anyMatch(NoOpTokenExpression.class::isInstance);
    }

    /** The quoted texts that the expression can print, such as both of {@code ${on} ? 'Yes' : 'No'}. */
    List<String> printedLiterals(String expression) {
        return outputs(expression).stream()
                .filter(TextLiteralExpression.class::isInstance)
                .map(literal -> ((TextLiteralExpression) literal).getValue().getValue())
                .toList();
    }

    /** What a list such as that of {@code th:attr} assigns to a name. */
    Optional<String> assigned(String assignations, String name) {
        try {
            for (Assignation one : parser.parseAssignationSequence(context, inert(assignations), false)) {
                if (one.getLeft().getStringRepresentation().replace("'", "").equalsIgnoreCase(name)) {
                    return Optional.of(one.getRight().getStringRepresentation());
                }
            }
            return Optional.empty();
        } catch (TemplateProcessingException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private List<IStandardExpression> outputs(String expression) {
        List<IStandardExpression> outputs = new ArrayList<>();
        parse(expression).ifPresent(parsed -> addOutputs(parsed, outputs));
        return outputs;
    }

    private static void addOutputs(IStandardExpression expression, List<IStandardExpression> outputs) {
        if (expression instanceof AdditionExpression sum) {
            addOutputs(sum.getLeft(), outputs);
            addOutputs(sum.getRight(), outputs);
        } else if (expression instanceof ConditionalExpression choice) {
            addOutputs(choice.getThenExpression(), outputs);
            addOutputs(choice.getElseExpression(), outputs);
        } else if (expression instanceof DefaultExpression fallback) {
            addOutputs(fallback.getQueriedExpression(), outputs);
            addOutputs(fallback.getDefaultExpression(), outputs);
        } else {
            outputs.add(expression);
        }
    }

    private Optional<IStandardExpression> parse(String expression) {
        try {
            return Optional.of(parser.parseExpression(context, inert(expression)));
        } catch (TemplateProcessingException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** The parser would evaluate {@code __…__}. */
    private static String inert(String expression) {
        return expression.replaceAll("(?s)__.*?__", "0");
    }
}
