/** Tries calls out on the runtime's own code, with samples in place of the values that only their type is known of. */
@NullMarked
package io.cldr4j.tools.internal.check.trial;

import org.jspecify.annotations.NullMarked;
