/** Annotations for form fields that hold localized numbers, dates and times. */
@NullMarked
package io.cldr4j.spring.form;

import org.jspecify.annotations.NullMarked;
