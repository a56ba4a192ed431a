/** The command {@code stats}: how much of each domain each locale has translated. */
@Internal
@NullMarked
package io.cldr4j.tools.stats;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
