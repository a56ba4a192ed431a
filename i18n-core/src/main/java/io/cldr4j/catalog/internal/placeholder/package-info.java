/** Reads the placeholders of other tools, such as {@code %s} and <code>%{name}</code>, and writes them as ICU's. */
@NullMarked
package io.cldr4j.catalog.internal.placeholder;

import org.jspecify.annotations.NullMarked;
