/** Benchmarks. In each, the method {@code cldr4j} is ours and the others are its peers. */
@NullMarked
package io.cldr4j.benchmarks;

import org.jspecify.annotations.NullMarked;
