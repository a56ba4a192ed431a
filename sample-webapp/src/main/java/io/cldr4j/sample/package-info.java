/** The site of an imaginary music festival, in seven languages. */
@NullMarked
package io.cldr4j.sample;

import org.jspecify.annotations.NullMarked;
