package io.cldr4j.tools.internal.unmarked.markup;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What Thymeleaf's parser gets to see of a file: no parser-level comments, and prototype-only comments without their
 * delimiters. Positions count in that text, and edits in the file.
 */
public final class TemplateText {

    private final String parsed;

    /** For each character of the parsed text, its position in the file. */
    private final int[] origins;

    private final int[] lineEnds;

    private TemplateText(String parsed, int[] origins, int[] lineEnds) {
        this.parsed = parsed;
        this.origins = origins;
        this.lineEnds = lineEnds;
    }

    /** @throws IllegalArgumentException if one of Thymeleaf's comments does not end */
    public static TemplateText of(String file) {
        int[] origins = IntStream.range(0, file.length()).toArray();
        int[] lineEnds =
                Arrays.stream(origins).filter(i -> file.charAt(i) == '\n').toArray();
        return new TemplateText(file, origins, lineEnds)
                .without("<!--/*/", "/*/-->", true)
                .without("<!--/*", "*/-->", false);
    }

    private TemplateText without(String open, String close, boolean keepsContent) {
        IntStream.Builder kept = IntStream.builder();
        int position = 0;
        for (int start = parsed.indexOf(open); start >= 0; start = parsed.indexOf(open, position)) {
            int end = parsed.indexOf(close, start + open.length());
            if (end < 0) {
                throw new IllegalArgumentException("the " + open + " in line " + line(start) + " has no " + close);
            }
            IntStream.range(position, start).forEach(kept);
            if (keepsContent) {
                IntStream.range(start + open.length(), end).forEach(kept);
            }
            position = end + close.length();
        }
        IntStream.range(position, parsed.length()).forEach(kept);
        int[] positions = kept.build().toArray();
        StringBuilder rest = new StringBuilder(positions.length);
        Arrays.stream(positions).forEach(i -> rest.append(parsed.charAt(i)));
        return new TemplateText(
                rest.toString(), Arrays.stream(positions).map(i -> origins[i]).toArray(), lineEnds);
    }

    public String parsed() {
        return parsed;
    }

    public String of(MarkupNode node) {
        return parsed.substring(node.start(), node.end());
    }

    /** The line of the file, counted from 1. */
    public int line(int position) {
        int found = Arrays.binarySearch(lineEnds, origins[position]);
        return (found < 0 ? -found - 1 : found) + 1;
    }

    /** Whether the file has a comment of Thymeleaf's between these characters, which replacing them would damage. */
    public boolean hasGap(int start, int end) {
        return start < end && origins[end - 1] - origins[start] != end - 1 - start;
    }

    /** Inserts right before the character at this position. */
    public Edit before(int position, String text) {
        return new Edit(origins[position], origins[position], text);
    }

    /** Replaces the characters; if there are none, inserts right after the one before. */
    public Edit replace(int start, int end, String text) {
        int last = origins[end - 1] + 1;
        return new Edit(start < end ? origins[start] : last, last, text);
    }
}
