/** Patterns compiled to immutable printers. */
@Internal
@NullMarked
package io.cldr4j.time.print;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
