/** Translates the messages of Bean Validation constraints. */
@Internal
@NullMarked
package io.cldr4j.spring.validation;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
