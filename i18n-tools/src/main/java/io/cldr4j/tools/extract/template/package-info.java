/** Finds marked texts and keys in Thymeleaf templates. */
@Internal
@NullMarked
package io.cldr4j.tools.extract.template;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
