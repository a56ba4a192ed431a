/** The concerts and their seats. */
@NullMarked
package io.cldr4j.sample.programme;

import org.jspecify.annotations.NullMarked;
