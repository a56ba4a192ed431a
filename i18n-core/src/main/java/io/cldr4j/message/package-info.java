/** ICU messages, compiled once and rendered as text or as safe HTML. */
@NullMarked
package io.cldr4j.message;

import org.jspecify.annotations.NullMarked;
