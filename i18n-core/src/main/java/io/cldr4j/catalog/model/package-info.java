/** The one model that every format is read into, and what all readers share: decoding, limits and faults. */
@Internal
@NullMarked
package io.cldr4j.catalog.model;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
