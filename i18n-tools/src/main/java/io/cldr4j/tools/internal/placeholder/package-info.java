/** Finds the messages that are written in another tool's syntax, and rewrites them as ICU messages. */
@NullMarked
package io.cldr4j.tools.internal.placeholder;

import org.jspecify.annotations.NullMarked;
