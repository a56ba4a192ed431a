/** Finds marked texts in compiled classes. */
@Internal
@NullMarked
package io.cldr4j.tools.extract.bytecode;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
