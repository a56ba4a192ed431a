/** Lists joined as a language joins them. */
@NullMarked
package io.cldr4j.list;

import org.jspecify.annotations.NullMarked;
