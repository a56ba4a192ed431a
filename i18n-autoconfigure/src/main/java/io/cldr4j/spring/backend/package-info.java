/** Builds the {@link io.cldr4j.Cldr} bean from the {@code cldr.*} properties. */
@NullMarked
package io.cldr4j.spring.backend;

import org.jspecify.annotations.NullMarked;
