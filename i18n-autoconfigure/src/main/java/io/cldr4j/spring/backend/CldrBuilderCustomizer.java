package io.cldr4j.spring.backend;

import io.cldr4j.CldrBuilder;

/**
 * Adjusts the auto-configured backend, after the {@code cldr.*} properties have been applied. Declare it as a bean.
 *
 * <pre>{@code
 * @Bean
 * CldrBuilderCustomizer tenantLocales(Tenants tenants) {
 *     return builder -> builder.locales(tenants.localeNames());
 * }
 * }</pre>
 */
@FunctionalInterface
public interface CldrBuilderCustomizer {

    /**
     * Changes the settings.
     *
     * @param builder the builder of the {@code Cldr} bean
     */
    void customize(CldrBuilder builder);
}
