package io.cldr4j.sample.programme;

import io.cldr4j.Message;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;

/** A concert. Its times are instants, so that each visitor sees them in their own zone. The price is in euros. */
public record Show(
        String id,
        String act,
        Message stage,
        List<Message> genres,
        Instant start,
        Instant end,
        BigDecimal price,
        int capacity) {

    /** Rounded down, so that a concert with a seat left is never "100% booked". */
    public double shareBooked(int seatsLeft) {
        return Math.floorDiv(100 * (capacity - seatsLeft), capacity) / 100.0;
    }
}
