/** Finds what is wrong with catalogs before a reader does. */
@Internal
@NullMarked
package io.cldr4j.tools.check;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
