/** Reads dates and times: exactly as a pattern prints them, or as people type them. */
@Internal
@NullMarked
package io.cldr4j.time.parse;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
