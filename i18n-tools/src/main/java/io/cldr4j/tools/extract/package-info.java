/** Finds the marked texts of an application and its dependencies, and stores them as templates. */
@Internal
@NullMarked
package io.cldr4j.tools.extract;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
