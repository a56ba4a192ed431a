/** Finds the text in templates that readers see and nobody can translate, and the edits that would mark it. */
@NullMarked
package io.cldr4j.tools.internal.unmarked;

import org.jspecify.annotations.NullMarked;
