package io.cldr4j.time.internal.print;

import io.cldr4j.internal.BoundedCache;

/** Writes whole numbers in ten given digits, without garbage. */
final class DigitWriter {

    /** Room for every number system of CLDR. */
    private static final BoundedCache<String, DigitWriter> SHARED = new BoundedCache<>(128, DigitWriter::new);

    private final char[][] digits;

    /** The first digit if the others follow it in one {@code char} each, as in most scripts; else 0. */
    private final char zero;

    private DigitWriter(String ten) {
        this.digits = ten.codePoints().mapToObj(Character::toChars).toArray(char[][]::new);
        this.zero = ten.length() == 10 && Character.isDigit(ten.charAt(0)) ? ten.charAt(0) : 0;
    }

    static DigitWriter of(String ten) {
        return SHARED.get(ten);
    }

    /** Appends a number that is not negative, with zeros before it up to the width. */
    void append(int value, int width, TextBuffer out) {
        if (zero == 0 || value >= 10_000 || width > 4) {
            appendAny(value, width, out);
        } else if (value >= 1000 || width == 4) {
            appendTwo(value / 100, out);
            appendTwo(value % 100, out);
        } else if (value >= 100 || width == 3) {
            appendAny(value, width, out);
        } else if (value >= 10 || width == 2) {
            appendTwo(value, out);
        } else {
            out.append((char) (zero + value));
        }
    }

    private void appendTwo(int value, TextBuffer out) {
        out.append((char) (zero + value / 10), (char) (zero + value % 10));
    }

    private void appendAny(int value, int width, TextBuffer out) {
        if (value >= 10 || width > 1) {
            appendAny(value / 10, width - 1, out);
        }
        out.append(digits[value % 10]);
    }
}
