package io.cldr4j.time.internal.parse;

import java.time.LocalDate;
import java.time.ZoneId;

/** One call's text and surroundings, and how far any parser got, which is where an error points. */
final class DateParseContext {

    final String text;
    final ZoneId zone;
    final LocalDate today;

    /** Whether a look at the text has found only words of a date or time, and so no zone's name. */
    boolean knownWords;

    private int furthest;

    DateParseContext(String text, ZoneId zone, LocalDate today) {
        this.text = text;
        this.zone = zone;
        this.today = today;
    }

    void failedAt(int position) {
        furthest = Math.max(furthest, position);
    }

    int furthest() {
        return furthest;
    }
}
