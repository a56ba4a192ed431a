/** Locale negotiation for Spring MVC, and the sources that an application can add to it. */
@NullMarked
package io.cldr4j.spring.servlet;

import org.jspecify.annotations.NullMarked;
