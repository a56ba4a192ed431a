/** CLDR's calendars, patterns and names, read from ICU. */
@Internal
@NullMarked
package io.cldr4j.time.data;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
