package io.cldr4j.internal;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Puts outside text into an error or a log line, where it can neither flood the log nor start a line of its own. */
public final class Quote {

    private static final int LONGEST = 120;

    private Quote() {}

    /** The value in double quotes, shortened and on one line. */
    public static String of(@Nullable Object value) {
        CharSequence text = value instanceof CharSequence chars ? chars : String.valueOf(value);
        if (text.length() <= LONGEST) {
            return '"' + oneLine(text) + '"';
        }
        int end = Character.isHighSurrogate(text.charAt(LONGEST - 1)) ? LONGEST - 1 : LONGEST;
        return '"' + oneLine(text.subSequence(0, end)) + "...\"";
    }

    /** The text with its control characters and line separators spelled out. */
    public static String oneLine(CharSequence text) {
        StringBuilder line = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n') {
                line.append("\\n");
            } else if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029') {
                line.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                line.append(c);
            }
        }
        return line.toString();
    }
}
