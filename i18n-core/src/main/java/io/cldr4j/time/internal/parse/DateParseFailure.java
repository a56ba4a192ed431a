package io.cldr4j.time.internal.parse;

/** Why a text is no date or time, in words that follow "Cannot read it: ". */
public final class DateParseFailure extends RuntimeException {

    private static final long serialVersionUID = 1;

    private final int position;

    DateParseFailure(String reason, int position) {
        super(reason, null, false, false);
        this.position = position;
    }

    static DateParseFailure impossible(String what) {
        return new DateParseFailure("there is no such " + what, 0);
    }

    static String either(Object one, Object other) {
        return "it may mean " + one + " or " + other;
    }

    public int position() {
        return position;
    }
}
