package io.cldr4j.sample.playground;

import io.cldr4j.spring.form.LocalizedDate;
import io.cldr4j.spring.form.LocalizedNumber;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a visitor types. The number and the date are read as the visitor's locale writes them. */
public record PlaygroundForm(
        @Size(max = 500, message = "Use at most {max, plural, one {# character} other {# characters}}") @Nullable
        String message,

        @Digits(
                integer = 15,
                fraction = 15,
                message = "Use at most {integer, plural, one {# digit} other {# digits}} on each side of the separator")
        @LocalizedNumber
        @Nullable
        BigDecimal number,

        @LocalizedDate @Nullable LocalDate date) {}
