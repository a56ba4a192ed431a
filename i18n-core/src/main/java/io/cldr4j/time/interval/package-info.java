/** Chooses the pattern for two ends by the largest field in which they differ, and prints them. */
@Internal
@NullMarked
package io.cldr4j.time.interval;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
