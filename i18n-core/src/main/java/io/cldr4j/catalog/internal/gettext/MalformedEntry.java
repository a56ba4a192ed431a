package io.cldr4j.catalog.internal.gettext;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;

/**
 * The part of a PO file that one fault spoils. It is found by lines, since tokens cannot be trusted there. It takes in
 * all of its entry, so that no rest is read without its context or its fuzzy flag, and nothing of the next.
 *
 * @param end the index of the first byte after it
 * @param lines how many line breaks it has
 * @param isHeader whether it is an entry with an empty msgid and no context
 */
record MalformedEntry(int start, int end, int lines, boolean isHeader) {

    private enum Line {
        BLANK,
        COMMENT,
        MSGCTXT,
        MSGID,
        MSGSTR,
        OTHER
    }

    /** Enough of a line to tell its kind, however far it is indented. */
    private static final int LOOK_AHEAD = 200;

    private static final Pattern OBSOLETE_MARK = Pattern.compile("^#~\\s*+(?=msg|\"|$)");
    private static final Pattern HEADER = Pattern.compile("(?m)^\\s*+msgid\\s*+\"\"\\s*+msgstr");

    /** The entry that starts at an index, with its comments. */
    static MalformedEntry at(byte[] file, int start) {
        // The furthest part of the entry so far, and whether a blank line has come since its last line.
        Line reached = Line.BLANK;
        boolean gap = false;
        boolean hasContext = false;
        int end = start;
        int lines = 0;
        int passed = 0;
        for (int from = start, to; from < file.length; from = to) {
            to = nextLine(file, from);
            passed++;
            Line line = kind(file, from, to);
            if (line == Line.BLANK || line == Line.COMMENT) {
                gap |= line == Line.BLANK;
                continue;
            } else if (end > start && startsAnother(line, reached, gap)) {
                break;
            }
            reached = line != Line.OTHER && line.compareTo(reached) > 0 ? line : reached;
            hasContext |= line == Line.MSGCTXT;
            gap = false;
            end = to;
            lines = passed;
        }
        if (end == start) {
            // The fault is in a comment that no entry follows.
            return new MalformedEntry(start, file.length, passed, false);
        }
        String text = new String(file, start, end - start, ISO_8859_1);
        return new MalformedEntry(
                start, end, lines, !hasContext && HEADER.matcher(text).find());
    }

    /** Its lines, which cannot be taken for the rest of whichever entry they are written after. */
    String text(byte[] file) {
        String text = String.join(
                "\n",
                new String(file, start, end - start, UTF_8).strip().lines().toList());
        Line first = kind(file, start, nextLine(file, start));
        return first == Line.MSGSTR || first == Line.OTHER ? "#\n" + text : text;
    }

    private static boolean startsAnother(Line line, Line reached, boolean gap) {
        if (line != Line.MSGCTXT && line != Line.MSGID) {
            return false;
        }
        // What is no keyword may be a misspelt msgctxt or flag, unless a blank line sets it apart.
        return reached == Line.BLANK ? gap : reached.compareTo(line) >= 0;
    }

    private static Line kind(byte[] file, int from, int to) {
        String line = new String(file, from, Math.min(to - from, LOOK_AHEAD), ISO_8859_1).strip();
        if (line.isEmpty()) {
            return Line.BLANK;
        }
        line = OBSOLETE_MARK.matcher(line).replaceFirst("");
        if (line.isEmpty() || line.startsWith("#")) {
            return Line.COMMENT;
        } else if (line.startsWith("msgctxt")) {
            return Line.MSGCTXT;
        } else if (line.startsWith("msgstr")) {
            return Line.MSGSTR;
        }
        return line.startsWith("msgid") && !line.startsWith("msgid_") ? Line.MSGID : Line.OTHER;
    }

    private static int nextLine(byte[] file, int from) {
        int i = from;
        while (i < file.length && file[i] != '\n' && file[i] != '\r') {
            i++;
        }
        boolean crlf = i + 1 < file.length && file[i] == '\r' && file[i + 1] == '\n';
        return Math.min(file.length, i + (crlf ? 2 : 1));
    }
}
