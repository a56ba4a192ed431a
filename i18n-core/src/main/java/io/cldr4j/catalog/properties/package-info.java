/** Java's {@code .properties} files. */
@Internal
@NullMarked
package io.cldr4j.catalog.properties;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
