/** The formats that are JSON: flat, nested, Flutter's ARB, and the store {@code messages.json}. */
@Internal
@NullMarked
package io.cldr4j.catalog.json;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
