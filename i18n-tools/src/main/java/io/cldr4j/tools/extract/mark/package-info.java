/** What the readers of bytecode and templates find. */
@Internal
@NullMarked
package io.cldr4j.tools.extract.mark;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
