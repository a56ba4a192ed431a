package io.cldr4j.internal;

/** The limits on input, as {@code docs/limits.md} states them. */
public final class Limits {

    /** Bytes in one catalog file. */
    public static final int CATALOG_BYTES = 16 * 1024 * 1024;

    /** Characters in one message. */
    public static final int MESSAGE_LENGTH = 65_536;

    /** Depth of arguments or tags in a message, and of objects or elements in a catalog. */
    public static final int NESTING = 32;

    /** Plural, select and choice arguments in one message. */
    public static final int BRANCHING_ARGUMENTS = 256;

    /** Characters in a pattern, a skeleton or any other option value. */
    public static final int PATTERN_LENGTH = 1_000;

    /** Significant digits of a number, and the size of its exponent, printed or parsed. */
    public static final int DIGITS = 1_000;

    /** The value of an option that counts digits. */
    public static final int OPTION_DIGITS = 100;

    /** Characters in a text to be parsed as one number, date or time. */
    public static final int PARSED_LENGTH = 4_000;

    /** Characters in a locale's name. */
    public static final int LOCALE_LENGTH = 100;

    /** Characters of {@code Accept-Language} that are read. */
    public static final int HEADER_LENGTH = 512;

    private Limits() {}

    /** Refuses a text that is longer than the limit; {@code what} starts the error's sentence. */
    public static void checkLength(String what, CharSequence text, int limit) {
        if (text.length() > limit) {
            throw new IllegalArgumentException(
                    what + " " + Quote.of(text) + " has " + text.length() + " characters; the limit is " + limit);
        }
    }
}
