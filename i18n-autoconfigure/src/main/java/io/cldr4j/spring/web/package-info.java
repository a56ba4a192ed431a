/** The locale and zone of a web request, servlet or reactive. */
@NullMarked
package io.cldr4j.spring.web;

import org.jspecify.annotations.NullMarked;
