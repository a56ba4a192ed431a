/** The command line. Its commands, flags and exit statuses are API; its classes are not. */
@Internal
@NullMarked
package io.cldr4j.tools.cli;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
