package io.cldr4j.thymeleaf;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.dialect.IProcessorDialect;
import org.thymeleaf.spring6.dialect.SpringStandardDialect;

/**
 * Spring Boot adds dialect beans only to the engine that it creates. This adds ours to the application's own, and lets
 * each engine's evaluator find the calls on {@code #i18n}, so that other markup costs nothing.
 */
final class TemplateEnginePostProcessor implements BeanPostProcessor {

    private final ConfigurableListableBeanFactory beans;

    TemplateEnginePostProcessor(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String beanName) {
        // An engine that has already rendered something can no longer be changed.
        if (bean instanceof TemplateEngine engine && !engine.isInitialized()) {
            if (engine.getDialects().stream().noneMatch(CldrDialect.class::isInstance)) {
                beans.getBeanProvider(CldrDialect.class).ifUnique(engine::addDialect);
            }
            installEvaluator(engine);
        }
        return bean;
    }

    /** A dialect can be replaced only by adding all anew, which is done where that is sure to give the same engine. */
    private void installEvaluator(TemplateEngine engine) {
        List<IDialect> dialects = List.copyOf(engine.getDialects());
        IdentityHashMap<IDialect, @Nullable String> prefixes = new IdentityHashMap<>();
        int added = 0;
        for (Map.Entry<String, ? extends Iterable<IDialect>> group :
                engine.getDialectsByPrefix().entrySet()) {
            for (IDialect dialect : group.getValue()) {
                prefixes.put(dialect, group.getKey());
                added++;
            }
        }
        if (added != dialects.size()
                || dialects.stream().noneMatch(CldrDialect.class::isInstance)
                || dialects.stream().noneMatch(TemplateEnginePostProcessor::isStandard)
                || dialects.stream().anyMatch(dialect -> prefixes.get(dialect) == null && mayBeUnprefixed(dialect))) {
            return;
        }
        engine.clearDialects();
        for (IDialect dialect : dialects) {
            String prefix = prefixes.get(dialect);
            if (prefix == null) {
                engine.addDialect(replacementOf(dialect));
            } else {
                engine.addDialect(prefix, replacementOf(dialect));
            }
        }
    }

    private static IDialect replacementOf(IDialect dialect) {
        if (dialect instanceof CldrDialect ours) {
            return ours.besideEvaluator();
        }
        return isStandard(dialect) ? new EvaluatingDialect((SpringStandardDialect) dialect) : dialect;
    }

    private static boolean isStandard(IDialect dialect) {
        return dialect.getClass() == SpringStandardDialect.class;
    }

    /**
     * An engine lists a dialect that was stripped of its prefix just as one that has its own. The engine itself and
     * Spring Boot leave it its own.
     */
    @SuppressWarnings("ReferenceEquality")
    private boolean mayBeUnprefixed(IDialect dialect) {
        return dialect instanceof IProcessorDialect
                && !isStandard(dialect)
                && !(dialect instanceof CldrDialect)
                && Arrays.stream(beans.getBeanNamesForType(IDialect.class, false, false))
                        .noneMatch(name -> beans.getSingleton(name) == dialect);
    }
}
