package com.example.shop;

import io.cldr4j.spring.form.LocalizedDate;
import io.cldr4j.spring.form.LocalizedNumber;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;

/** Not a record: when one cannot be constructed, WebFlux throws instead of showing the form again. */
public class Booking {

    @LocalizedNumber
    private BigDecimal tip;

    @LocalizedDate
    private LocalDate day;

    @Max(value = 4, message = "Book at most {value, plural, one {# seat} other {# seats}}")
    private Integer seats;

    @Size(min = 2, message = "at least {min}")
    private String name;

    @Email
    private String email;

    public BigDecimal getTip() {
        return tip;
    }

    public void setTip(BigDecimal tip) {
        this.tip = tip;
    }

    public LocalDate getDay() {
        return day;
    }

    public void setDay(LocalDate day) {
        this.day = day;
    }

    public Integer getSeats() {
        return seats;
    }

    public void setSeats(Integer seats) {
        this.seats = seats;
    }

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
}
