/** A page that shows a typed message, number and date in many locales. */
@NullMarked
package io.cldr4j.sample.playground;

import org.jspecify.annotations.NullMarked;
