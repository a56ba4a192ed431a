/** A catalog folder on disk: listing, reading, and writes that leave either the old file or the new one. */
@Internal
@NullMarked
package io.cldr4j.tools.folder;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
