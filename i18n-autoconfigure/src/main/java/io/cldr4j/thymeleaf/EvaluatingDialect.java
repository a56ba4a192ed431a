package io.cldr4j.thymeleaf;

import io.cldr4j.thymeleaf.internal.expression.CallEvaluator;
import java.util.Set;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.spring6.dialect.SpringStandardDialect;
import org.thymeleaf.standard.expression.IStandardConversionService;
import org.thymeleaf.standard.expression.IStandardExpressionParser;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.standard.serializer.IStandardCSSSerializer;
import org.thymeleaf.standard.serializer.IStandardJavaScriptSerializer;

/**
 * Spring's standard dialect with a {@link CallEvaluator}, for which it has no setter. The settings stay with the
 * original, since the application may hold either of the two.
 */
final class EvaluatingDialect extends SpringStandardDialect {

    private final SpringStandardDialect original;
    private final CallEvaluator evaluator;

    EvaluatingDialect(SpringStandardDialect original) {
        this.original = original;
        this.evaluator = new CallEvaluator(original.getVariableExpressionEvaluator());
    }

    @Override
    public IStandardVariableExpressionEvaluator getVariableExpressionEvaluator() {
        return evaluator;
    }

    @Override
    public Set<IProcessor> getProcessors(String dialectPrefix) {
        return original.getProcessors(dialectPrefix);
    }

    @Override
    public boolean getEnableSpringELCompiler() {
        return original.getEnableSpringELCompiler();
    }

    @Override
    public void setEnableSpringELCompiler(boolean enable) {
        original.setEnableSpringELCompiler(enable);
    }

    @Override
    public boolean getRenderHiddenMarkersBeforeCheckboxes() {
        return original.getRenderHiddenMarkersBeforeCheckboxes();
    }

    @Override
    public void setRenderHiddenMarkersBeforeCheckboxes(boolean before) {
        original.setRenderHiddenMarkersBeforeCheckboxes(before);
    }

    @Override
    public IStandardExpressionParser getExpressionParser() {
        return original.getExpressionParser();
    }

    @Override
    public void setExpressionParser(IStandardExpressionParser parser) {
        original.setExpressionParser(parser);
    }

    @Override
    public IStandardConversionService getConversionService() {
        return original.getConversionService();
    }

    @Override
    public void setConversionService(IStandardConversionService service) {
        original.setConversionService(service);
    }

    @Override
    public IStandardJavaScriptSerializer getJavaScriptSerializer() {
        return original.getJavaScriptSerializer();
    }

    @Override
    public void setJavaScriptSerializer(IStandardJavaScriptSerializer serializer) {
        original.setJavaScriptSerializer(serializer);
    }

    @Override
    public IStandardCSSSerializer getCSSSerializer() {
        return original.getCSSSerializer();
    }

    @Override
    public void setCSSSerializer(IStandardCSSSerializer serializer) {
        original.setCSSSerializer(serializer);
    }
}
