/** Locale names, the locales of CLDR and of the application, negotiation, and which catalog serves whom. */
@Internal
@NullMarked
package io.cldr4j.locale;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
