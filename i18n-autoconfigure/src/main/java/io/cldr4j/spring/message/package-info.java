/** Spring's {@code MessageSource} over the catalogs. */
@Internal
@NullMarked
package io.cldr4j.spring.message;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
