/** The {@code i18n:} elements and attributes. */
@Internal
@NullMarked
package io.cldr4j.thymeleaf.tag;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
