package io.cldr4j.spring.validation;

import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.validation.beanvalidation.OptionalValidatorFactoryBean;

/**
 * Gives our interpolator to the validators that Boot and {@code @EnableWebMvc} declare. Boot's customizer interface for
 * this is in a different package in each of its lines.
 */
final class ValidatorPostProcessor implements BeanPostProcessor {

    private final ConfigurableListableBeanFactory beans;

    ValidatorPostProcessor(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof LocalValidatorFactoryBean validator && isSprings(name, validator)) {
            validator.setMessageInterpolator(beans.getBean(CldrMessageInterpolator.class));
        }
        return bean;
    }

    /** A validator of the application's own may have an interpolator that we cannot see. */
    private boolean isSprings(String name, LocalValidatorFactoryBean validator) {
        if (name.equals("mvcValidator") || name.equals("webFluxValidator")) {
            return validator.getClass() == OptionalValidatorFactoryBean.class;
        }
        String owner = beans.containsBeanDefinition(name)
                ? beans.getBeanDefinition(name).getBeanClassName()
                : null;
        return owner != null && owner.endsWith(".ValidationAutoConfiguration");
    }
}
