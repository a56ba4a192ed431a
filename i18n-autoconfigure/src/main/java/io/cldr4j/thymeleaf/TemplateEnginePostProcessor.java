package io.cldr4j.thymeleaf;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.thymeleaf.TemplateEngine;

/** Spring Boot adds dialect beans only to the engine that it creates. This adds ours to the application's own. */
final class TemplateEnginePostProcessor implements BeanPostProcessor {

    private final ObjectProvider<CldrDialect> dialect;

    TemplateEnginePostProcessor(ObjectProvider<CldrDialect> dialect) {
        this.dialect = dialect;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String beanName) {
        // An engine that has already rendered something can no longer be changed.
        if (bean instanceof TemplateEngine engine
                && !engine.isInitialized()
                && engine.getDialects().stream().noneMatch(CldrDialect.class::isInstance)) {
            dialect.ifUnique(engine::addDialect);
        }
        return bean;
    }
}
