/** The {@code #i18n} object of templates. Its methods are promised to templates, not to Java code. */
@Internal
@NullMarked
package io.cldr4j.thymeleaf.expression;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
