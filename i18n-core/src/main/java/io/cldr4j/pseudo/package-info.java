/** The text of the pseudo-locales. */
@Internal
@NullMarked
package io.cldr4j.pseudo;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
