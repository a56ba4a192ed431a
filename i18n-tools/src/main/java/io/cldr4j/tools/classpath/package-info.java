/** Class folders and jars, read as files and never loaded. */
@Internal
@NullMarked
package io.cldr4j.tools.classpath;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
