package io.cldr4j.time.internal.print;

import java.util.Arrays;

/**
 * The text of one call. A date is a dozen pieces of one to four characters, and a {@code StringBuilder} spends more on
 * checking and switching its encoding for each of them than on copying.
 */
public final class TextBuffer {

    /** Room for most dates and intervals. */
    static final int USUAL_ROOM = 32;

    private char[] chars;
    private int length;

    public TextBuffer() {
        this(USUAL_ROOM);
    }

    TextBuffer(int room) {
        this.chars = new char[room];
    }

    void append(char c) {
        room(1)[length++] = c;
    }

    void append(char first, char second) {
        char[] target = room(2);
        target[length] = first;
        target[length + 1] = second;
        length += 2;
    }

    void append(char[] piece) {
        int at = length;
        char[] target = room(piece.length);
        // Most pieces are too short for a loop or a bulk copy to pay for its own start.
        switch (piece.length) {
            case 0 -> {}
            case 1 -> target[at] = piece[0];
            case 2 -> {
                target[at] = piece[0];
                target[at + 1] = piece[1];
            }
            default -> System.arraycopy(piece, 0, target, at, piece.length);
        }
        length = at + piece.length;
    }

    void append(String piece) {
        piece.getChars(0, piece.length(), room(piece.length()), length);
        length += piece.length();
    }

    private char[] room(int more) {
        if (length + more > chars.length) {
            chars = Arrays.copyOf(chars, 2 * (length + more));
        }
        return chars;
    }

    @Override
    public String toString() {
        return new String(chars, 0, length);
    }
}
