/** The commands {@code merge} and {@code new-locale}: they bring each locale's catalogs in line with the templates. */
@Internal
@NullMarked
package io.cldr4j.tools.merge;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
