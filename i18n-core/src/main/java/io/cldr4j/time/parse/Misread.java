package io.cldr4j.time.parse;

/** Why a text is no date or time, in words that follow "Cannot read it: ". */
public final class Misread extends RuntimeException {

    private static final long serialVersionUID = 1;

    private final int position;

    Misread(String reason, int position) {
        super(reason, null, false, false);
        this.position = position;
    }

    static Misread impossible(String what) {
        return new Misread("there is no such " + what, 0);
    }

    public int position() {
        return position;
    }
}
