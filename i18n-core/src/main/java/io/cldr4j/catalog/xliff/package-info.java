/** XLIFF 1.2 and 2.0. */
@Internal
@NullMarked
package io.cldr4j.catalog.xliff;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
