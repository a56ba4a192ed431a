/** The syntax of date patterns and skeletons, as Unicode Technical Standard 35 defines it. Nothing here knows a locale. */
@Internal
@NullMarked
package io.cldr4j.time.pattern;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
