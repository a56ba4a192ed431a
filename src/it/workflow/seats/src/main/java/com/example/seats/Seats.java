package com.example.seats;

import io.cldr4j.I18n;

public final class Seats {

    private Seats() {}

    public static String left(int count) {
        return I18n.t("{count, plural, one {# seat} other {# seats}} left", "count", count);
    }
}
