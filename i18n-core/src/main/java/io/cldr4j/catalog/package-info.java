/** Catalog files: what a file's name says, and reading and writing it in its format. Each format has a subpackage. */
@Internal
@NullMarked
package io.cldr4j.catalog;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
