package io.cldr4j.time;

/** What CLDR says about one calendar in one locale. */
public final class CalendarInfo {

    private final String id;

    CalendarInfo(String id) {
        this.id = id;
    }

    /** {@return the calendar's id} */
    public String id() {
        return id;
    }
}
