package io.cldr4j.sample.booking;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.cldr4j.sample.programme.Programme;
import io.cldr4j.sample.programme.Show;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;

/** Keeps the bookings in memory. Each takes a seat, so there are never more of them than seats. */
@Component
class BoxOffice {

    private final Map<UUID, Booking> bookings = new ConcurrentHashMap<>();
    private final Programme programme;

    BoxOffice(Programme programme) {
        this.programme = programme;
    }

    /** Books what a valid form asks for, unless too few seats are left. */
    Optional<Booking> book(Show show, BookingForm form, Locale locale, ZoneId zone) {
        Booking booking = new Booking(
                UUID.randomUUID(),
                show,
                form.getName().strip(),
                form.getEmail(),
                requireNonNull(form.getSeats()),
                requireNonNullElse(form.getDonation(), BigDecimal.ZERO),
                locale,
                zone);
        if (!programme.reserve(show, booking.seats())) {
            return Optional.empty();
        }
        bookings.put(booking.id(), booking);
        return Optional.of(booking);
    }

    Optional<Booking> find(UUID id) {
        return Optional.ofNullable(bookings.get(id));
    }
}
