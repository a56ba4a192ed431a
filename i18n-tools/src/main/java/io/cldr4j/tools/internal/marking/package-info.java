/** The command {@code mark}: makes the edits that mark plain text, or shows them as a diff. */
@NullMarked
package io.cldr4j.tools.internal.marking;

import org.jspecify.annotations.NullMarked;
