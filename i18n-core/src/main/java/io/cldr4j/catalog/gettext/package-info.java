/** GNU gettext's PO, POT and MO files, and their plurals and placeholders as ICU messages. */
@Internal
@NullMarked
package io.cldr4j.catalog.gettext;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
