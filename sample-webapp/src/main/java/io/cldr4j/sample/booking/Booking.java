package io.cldr4j.sample.booking;

import io.cldr4j.sample.programme.Show;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.Locale;
import java.util.UUID;

/** A booking keeps the visitor's locale and zone, because its mail may be written long after the request. */
public record Booking(
        UUID id, Show show, String name, String email, int seats, BigDecimal donation, Locale locale, ZoneId zone) {

    public BigDecimal total() {
        return show.price().multiply(BigDecimal.valueOf(seats)).add(donation);
    }
}
