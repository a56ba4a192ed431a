/** Booking seats: the form, the confirmation and its mail. */
@NullMarked
package io.cldr4j.sample.booking;

import org.jspecify.annotations.NullMarked;
