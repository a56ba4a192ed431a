/** The words that people type into forms and that CLDR does not have. */
@NullMarked
package io.cldr4j.internal.typed;

import org.jspecify.annotations.NullMarked;
