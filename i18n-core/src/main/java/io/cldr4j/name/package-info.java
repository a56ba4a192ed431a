/** The names of languages, regions, currencies and zones, and the order in which a language sorts. */
@Internal
@NullMarked
package io.cldr4j.name;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
