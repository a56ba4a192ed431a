/** Brings the formatters of every subject together, once for each locale. */
@Internal
@NullMarked
package io.cldr4j.format;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
