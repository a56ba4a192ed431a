package io.cldr4j.sample.booking;

import io.cldr4j.spring.form.LocalizedNumber;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a visitor types. Each constraint's message is source text, translated like any other. It is no record, because
 * Spring validates no field of a record when one of them does not parse.
 */
public class BookingForm {

    @NotBlank(message = "Please tell us your name")
    @Size(max = 80, message = "Use at most {max, plural, one {# character} other {# characters}}")
    private String name = "";

    @NotBlank(message = "Please enter an email address")
    @Email(message = "Please enter an email address")
    private String email = "";

    @SuppressWarnings("MultipleNullnessAnnotations") // An empty field is null until it is validated.
    @NotNull(message = "How many seats would you like?")
    @Min(value = 1, message = "Book at least {value, plural, one {# seat} other {# seats}}")
    @Max(value = 8, message = "Book at most {value, plural, one {# seat} other {# seats}}")
    @LocalizedNumber
    private @Nullable Integer seats = 2;

    @PositiveOrZero(message = "A gift cannot be negative")
    @Max(value = 5000, message = "We can accept at most {value, number, ::currency/EUR precision-integer}")
    @Digits(integer = Integer.MAX_VALUE, fraction = 2, message = "Please give whole cents")
    @LocalizedNumber
    private @Nullable BigDecimal donation;

    /** One of the ids that the form offers, or empty for the zone that the site is shown in. */
    private String mailZone = "";

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getEmail() {
        return email;
    }

    public void setEmail(String email) {
        this.email = email;
    }

    public @Nullable Integer getSeats() {
        return seats;
    }

    public void setSeats(@Nullable Integer seats) {
        this.seats = seats;
    }

    public @Nullable BigDecimal getDonation() {
        return donation;
    }

    public void setDonation(@Nullable BigDecimal donation) {
        this.donation = donation;
    }

    public String getMailZone() {
        return mailZone;
    }

    public void setMailZone(String mailZone) {
        this.mailZone = mailZone;
    }
}
