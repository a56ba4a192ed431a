/** Measurements and durations. */
@NullMarked
package io.cldr4j.unit;

import org.jspecify.annotations.NullMarked;
