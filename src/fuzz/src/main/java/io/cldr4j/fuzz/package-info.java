/** Jazzer targets: every input gives a result or the parser's own error. */
@NullMarked
package io.cldr4j.fuzz;

import org.jspecify.annotations.NullMarked;
