/** The loaded catalogs: where they come from, which translation a reader gets, and what is missing. */
@NullMarked
package io.cldr4j.translation;

import org.jspecify.annotations.NullMarked;
