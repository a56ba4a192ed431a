/** The command {@code convert}: from one format to another, saying what is lost. */
@Internal
@NullMarked
package io.cldr4j.tools.convert;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
