/** The rules that pick a request's locale and zone, shared by Spring MVC and WebFlux. */
@Internal
@NullMarked
package io.cldr4j.spring.negotiation;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
