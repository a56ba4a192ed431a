/** Finds the catalogs and message bundles of an application and its dependencies. */
@Internal
@NullMarked
package io.cldr4j.spring.catalog;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
