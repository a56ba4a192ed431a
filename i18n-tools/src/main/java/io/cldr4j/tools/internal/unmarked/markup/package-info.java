/** An HTML template as Thymeleaf parses it, with the place of each part in the file. */
@NullMarked
package io.cldr4j.tools.internal.unmarked.markup;

import org.jspecify.annotations.NullMarked;
