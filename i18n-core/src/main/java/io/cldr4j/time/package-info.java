/** Options and look-ups for dates, times, relative time and intervals. */
@NullMarked
package io.cldr4j.time;

import org.jspecify.annotations.NullMarked;
