/** The commands, as the command line and the Maven goals both run them. */
@Internal
@NullMarked
package io.cldr4j.tools.command;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
