package io.cldr4j.time.print;

/** Writes whole numbers in ten given digits, without garbage. */
final class Digits {

    private final int[] codePoints;
    private final boolean ascii;

    Digits(String ten) {
        this.codePoints = ten.codePoints().toArray();
        this.ascii = ten.charAt(0) == '0';
    }

    /** Appends a number that is not negative, with zeros before it up to the width. */
    void append(int value, int width, StringBuilder out) {
        if (ascii && value < 100 && width <= 2) {
            if (value >= 10 || width == 2) {
                out.append((char) ('0' + value / 10));
            }
            out.append((char) ('0' + value % 10));
        } else if (ascii && width == 1) {
            out.append(value);
        } else {
            appendAny(value, width, out);
        }
    }

    private void appendAny(int value, int width, StringBuilder out) {
        if (value >= 10 || width > 1) {
            appendAny(value / 10, width - 1, out);
        }
        out.appendCodePoint(codePoints[value % 10]);
    }
}
