/** Locale negotiation for WebFlux, and the sources that an application can add to it. */
@NullMarked
package io.cldr4j.spring.reactive;

import org.jspecify.annotations.NullMarked;
