/** The Maven goals. The goals and their parameters are API; these classes are not. */
@Internal
@NullMarked
package io.cldr4j.maven;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
