/** Numbers and money: the options, the printing and the parsing. */
@NullMarked
package io.cldr4j.number;

import org.jspecify.annotations.NullMarked;
