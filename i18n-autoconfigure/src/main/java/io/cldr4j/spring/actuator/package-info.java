/** The {@code i18n} endpoint and the translation counters. */
@Internal
@NullMarked
package io.cldr4j.spring.actuator;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
