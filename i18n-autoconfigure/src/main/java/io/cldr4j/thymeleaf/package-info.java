/** The Thymeleaf dialect: {@code #i18n} and the {@code i18n:} tags. See {@link io.cldr4j.thymeleaf.CldrDialect}. */
@NullMarked
package io.cldr4j.thymeleaf;

import org.jspecify.annotations.NullMarked;
