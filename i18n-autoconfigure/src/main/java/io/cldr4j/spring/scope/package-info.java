/** Carries the locale and zone from one thread to another. */
@NullMarked
package io.cldr4j.spring.scope;

import org.jspecify.annotations.NullMarked;
