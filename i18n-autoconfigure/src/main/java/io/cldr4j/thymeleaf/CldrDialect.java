package io.cldr4j.thymeleaf;

import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import io.cldr4j.Translator;
import io.cldr4j.thymeleaf.internal.expression.DirectTextProcessor;
import io.cldr4j.thymeleaf.internal.expression.I18nObjectFactory;
import io.cldr4j.thymeleaf.internal.restricted.RestrictedCalls;
import io.cldr4j.thymeleaf.internal.tag.TagProcessors;
import java.util.HashSet;
import java.util.Set;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.dialect.IExpressionObjectDialect;
import org.thymeleaf.expression.IExpressionObjectFactory;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.standard.StandardDialect;

/**
 * Gives Thymeleaf templates the {@code #i18n} object and the {@code i18n:} tags, in the locale of the template's
 * context.
 *
 * <p>The starter adds the dialect to every template engine that is a bean. Add it to any other engine yourself:
 *
 * <pre>{@code
 * SpringTemplateEngine engine = new SpringTemplateEngine();
 * engine.addDialect(new CldrDialect(cldr));
 * engine.process("<i18n:number value='1234.5'/>", new Context(Locale.GERMAN));  // "1.234,5"
 * }</pre>
 *
 * @since 1.0
 */
public final class CldrDialect extends AbstractProcessorDialect implements IExpressionObjectDialect {

    private final I18nObjectFactory objects;

    /** Whether processors must find the calls on {@code #i18n}, since the engine's evaluator does not. */
    private final boolean findsCalls;

    /**
     * Creates the dialect.
     *
     * @param cldr the source of translations and formats
     * @throws NullPointerException if it is null
     */
    public CldrDialect(Cldr cldr) {
        this(cldr, cldr.translator(), cldr.formatter());
    }

    /** For an application whose own beans stand in for the backend's, such as a formatter with a fixed clock. */
    CldrDialect(Cldr cldr, Translator translator, CldrFormatter formatter) {
        this(new I18nObjectFactory(cldr, translator, formatter), true);
    }

    private CldrDialect(I18nObjectFactory objects, boolean findsCalls) {
        // With the standard dialect's precedence, our processors can take their place among th:each, th:with and
        // th:attr.
        super("cldr4j", "i18n", StandardDialect.PROCESSOR_PRECEDENCE);
        this.objects = objects;
        this.findsCalls = findsCalls;
    }

    /** This dialect for an engine that has an {@link EvaluatingDialect}. It looks only at its own tags. */
    CldrDialect besideEvaluator() {
        return new CldrDialect(objects, false);
    }

    /** {@return the factory of the {@code #i18n} object, never null} */
    @Override
    public IExpressionObjectFactory getExpressionObjectFactory() {
        return objects;
    }

    /**
     * Gives the engine the processors of the tags and attributes.
     *
     * @param dialectPrefix {@code i18n}, unless the engine was given another prefix
     * @return a new set, never null
     */
    @Override
    public Set<IProcessor> getProcessors(String dialectPrefix) {
        Set<IProcessor> processors = new HashSet<>(TagProcessors.processors(dialectPrefix));
        if (findsCalls) {
            processors.addAll(RestrictedCalls.processors());
            processors.add(new DirectTextProcessor());
        }
        return processors;
    }
}
