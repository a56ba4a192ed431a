package io.cldr4j.time.pattern;

/** Text that a pattern prints as it is, held without its quotes. */
public record Literal(String text) implements Token {

    /** The text in pattern syntax. */
    @Override
    public String toString() {
        String escaped = text.replace("'", "''");
        int start = 0;
        int end = escaped.length();
        while (start < end && !Field.isLetter(escaped.charAt(start))) {
            start++;
        }
        while (end > start && !Field.isLetter(escaped.charAt(end - 1))) {
            end--;
        }
        if (start == end) {
            return escaped;
        }
        return escaped.substring(0, start) + '\'' + escaped.substring(start, end) + '\'' + escaped.substring(end);
    }
}
