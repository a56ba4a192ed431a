package io.cldr4j.thymeleaf;

import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import io.cldr4j.Translator;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.thymeleaf.spring6.SpringTemplateEngine;

/**
 * Adds the {@link CldrDialect} to the application's template engines. To do without it:
 *
 * <pre>{@code
 * spring.autoconfigure.exclude=io.cldr4j.thymeleaf.CldrThymeleafAutoConfiguration
 * }</pre>
 *
 * @since 1.0
 */
@AutoConfiguration(afterName = "io.cldr4j.spring.backend.CldrAutoConfiguration")
@ConditionalOnClass(SpringTemplateEngine.class)
@ConditionalOnBean(Cldr.class)
public final class CldrThymeleafAutoConfiguration {

    CldrThymeleafAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    CldrDialect cldrDialect(Cldr cldr, ObjectProvider<Translator> translator, ObjectProvider<CldrFormatter> formatter) {
        return new CldrDialect(cldr, translator.getIfUnique(cldr::translator), formatter.getIfUnique(cldr::formatter));
    }

    @Bean
    DialectRehearsal cldrDialectRehearsal() {
        return new DialectRehearsal();
    }

    @Bean
    static TemplateEnginePostProcessor cldrTemplateEnginePostProcessor(ConfigurableListableBeanFactory beans) {
        return new TemplateEnginePostProcessor(beans);
    }
}
