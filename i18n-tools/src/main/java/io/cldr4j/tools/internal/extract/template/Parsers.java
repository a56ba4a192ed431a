package io.cldr4j.tools.internal.extract.template;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.ExpressionContext;
import org.thymeleaf.engine.ITemplateHandler;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.expression.AssignationSequence;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.StandardExpressionParser;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateparser.ITemplateParser;
import org.thymeleaf.templateparser.markup.HTMLTemplateParser;
import org.thymeleaf.templateparser.markup.XMLTemplateParser;
import org.thymeleaf.templateparser.text.CSSTemplateParser;
import org.thymeleaf.templateparser.text.JavaScriptTemplateParser;
import org.thymeleaf.templateparser.text.TextTemplateParser;

/** Thymeleaf's parsers, set up so that they can evaluate nothing. */
final class Parsers {

    private static final int BUFFERS = 2;
    private static final int BUFFER_SIZE = 4_096;

    private final IEngineConfiguration configuration;
    private final ExpressionContext context;
    private final StandardExpressionParser expressions = new StandardExpressionParser();

    Parsers() {
        StandardDialect dialect = new StandardDialect();
        dialect.setVariableExpressionEvaluator((context, expression, execution) -> {
            throw new TemplateProcessingException("Extraction does not evaluate " + expression.getExpression());
        });
        TemplateEngine engine = new TemplateEngine();
        engine.setDialect(dialect);
        engine.setCacheManager(null);
        configuration = engine.getConfiguration();
        context = new ExpressionContext(configuration, Locale.ROOT);
    }

    /** Inlined expressions reach the handler as {@code th:block} elements with {@code th:text} or {@code th:utext}. */
    void parse(String name, String template, TemplateMode mode, ITemplateHandler handler) {
        parserOf(mode).parseString(configuration, name, template, 0, 0, mode, handler);
    }

    private static ITemplateParser parserOf(TemplateMode mode) {
        return switch (mode) {
            case HTML -> new HTMLTemplateParser(BUFFERS, BUFFER_SIZE);
            case XML -> new XMLTemplateParser(BUFFERS, BUFFER_SIZE);
            case JAVASCRIPT -> new JavaScriptTemplateParser(BUFFERS, BUFFER_SIZE, true);
            case CSS -> new CSSTemplateParser(BUFFERS, BUFFER_SIZE, true);
            case TEXT, RAW -> new TextTemplateParser(BUFFERS, BUFFER_SIZE, true);
        };
    }

    /** The expressions in an attribute's value, whichever of Thymeleaf's grammars it follows; empty if none fits. */
    Optional<List<IStandardExpression>> expressionsIn(String value) {
        return attempt(value, text -> List.<IStandardExpression>of(expressions.parseExpression(context, text)))
                .or(() -> assignations(value)
                        .map(all -> all.getAssignations().stream()
                                .flatMap(one -> Stream.of(one.getLeft(), one.getRight()))
                                .toList()))
                .or(() -> attempt(
                        value,
                        text -> List.of(expressions.parseEach(context, text).getIterable())))
                .or(() -> attempt(
                        value,
                        text -> expressions
                                .parseExpressionSequence(context, text)
                                .getExpressions()))
                .or(() -> attempt(value, text -> List.of(expressions.parseExpression(context, "~{" + text + "}"))));
    }

    Optional<IStandardExpression> expression(String value) {
        return attempt(value, text -> expressions.parseExpression(context, text));
    }

    Optional<AssignationSequence> assignations(String value) {
        return attempt(value, text -> expressions.parseAssignationSequence(context, text, false));
    }

    private static <T> Optional<T> attempt(String value, Function<String, T> grammar) {
        try {
            return Optional.of(grammar.apply(value));
        } catch (TemplateProcessingException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
