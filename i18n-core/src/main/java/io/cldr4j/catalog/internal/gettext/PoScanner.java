package io.cldr4j.catalog.internal.gettext;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.internal.Quote;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Cuts a PO file into tokens. It works on bytes, so that a starting application decodes only the text it keeps. */
final class PoScanner {

    enum Token {
        COMMENT,
        MSGCTXT,
        MSGID,
        MSGID_PLURAL,
        MSGSTR,
        STRING,
        /** The rest of a line that is no PO syntax; {@link #fault} says why. */
        MALFORMED,
        END
    }

    /** The letters that may follow a backslash, and what each stands for. */
    static final String ESCAPES = "\\\"ntrabfv";

    static final String ESCAPED = "\\\"\n\t\r\u0007\b\f\u000B";

    private final byte[] bytes;
    private final Charset escapeCharset;
    private int position;
    private int line = 1;
    private boolean obsolete;
    private boolean previous;
    private int start;
    private int end;
    private boolean escaped;
    private int index;
    private int tokenStart;
    private int lineStart;
    private int lineOfLastToken;
    private String fault = "";

    /** Octal and hexadecimal escapes stand for bytes in {@code escapeCharset}, the charset the file was saved in. */
    PoScanner(byte[] utf8, Charset escapeCharset) {
        this.bytes = utf8;
        this.escapeCharset = escapeCharset;
    }

    Token next() {
        lineOfLastToken = line;
        lineStart = position;
        while (position < bytes.length) {
            byte b = bytes[position];
            tokenStart = position;
            if (b == '"') {
                return string();
            } else if (b == '\n' || b == '\r') {
                position += b == '\r' && at(position + 1) == '\n' ? 2 : 1;
                line++;
                lineStart = position;
                obsolete = false;
                previous = false;
            } else if (b == ' ' || b == '\t' || b == '\f' || b == 0x1A) {
                position++;
            } else if (b != '#') {
                return keyword();
            } else if (!prefix()) {
                start = position + 1;
                end = endOfLine();
                position = end;
                return Token.COMMENT;
            }
        }
        return Token.END;
    }

    /** Goes on at the start of a line. */
    void moveTo(int position, int line) {
        this.position = position;
        this.line = line;
        obsolete = false;
        previous = false;
    }

    int line() {
        return line;
    }

    /** The index of the token's line, or of the end of the token before it on that line. */
    int offset() {
        return lineStart;
    }

    boolean followsBlankLine() {
        return line > lineOfLastToken + 1;
    }

    /** Whether the token's text starts so. */
    boolean startsWith(String text) {
        return matches(tokenStart, text);
    }

    /** Whether the line after a comment starts with a string. */
    boolean isBeforeString() {
        return at(position + (matches(position, "\r\n") ? 2 : 1)) == '"';
    }

    FormatException fault() {
        return new FormatException(line, fault);
    }

    /** Whether the token stands behind {@code #~}. */
    boolean obsolete() {
        return obsolete;
    }

    /** Whether the token stands behind {@code #|} or {@code #~|}. */
    boolean previous() {
        return previous;
    }

    /** The number in {@code msgstr[n]}, or -1. */
    int index() {
        return index;
    }

    /** The byte after a comment's {@code #}. */
    int commentKind() {
        return start < end ? bytes[start] : ' ';
    }

    /** A comment without its {@code #}. */
    String comment() {
        return new String(bytes, start, end - start, UTF_8).stripTrailing();
    }

    /** A string's value. */
    String value() {
        return escaped ? unescape() : new String(bytes, start, end - start, UTF_8);
    }

    /** Steps over {@code #~}, {@code #|} or {@code #~|}, unless what follows is prose, which makes it a comment. */
    private boolean prefix() {
        int after = position + 1;
        boolean tilde = at(after) == '~';
        after += tilde ? 1 : 0;
        boolean bar = at(after) == '|';
        after += bar ? 1 : 0;
        if (!tilde && !bar) {
            return false;
        }
        while (at(after) == ' ' || at(after) == '\t') {
            after++;
        }
        int first = at(after);
        if (first != '"' && first != '#' && first != '\n' && first != '\r' && !matches(after, "msg")) {
            return false;
        }
        obsolete |= tilde;
        previous |= bar;
        position = after;
        return true;
    }

    private Token string() {
        byte[] text = bytes;
        escaped = false;
        start = position + 1;
        for (int i = start; i < text.length; i++) {
            byte b = text[i];
            if (b == '"') {
                end = i;
                position = i + 1;
                return Token.STRING;
            } else if (b == '\n' || b == '\r') {
                break;
            } else if (b == '\\' && (at(i + 1) == '"' || at(i + 1) == '\\')) {
                escaped = true;
                i++;
            } else if (b == '\\') {
                escaped = true;
            }
        }
        return malformed("the string " + restOfLine() + " has no closing quote");
    }

    private Token keyword() {
        if (take("msgid_plural")) {
            return Token.MSGID_PLURAL;
        } else if (take("msgid")) {
            return Token.MSGID;
        } else if (take("msgstr")) {
            return pluralIndex() ? Token.MSGSTR : malformed("expected the number of a plural form, as in msgstr[0]");
        } else if (take("msgctxt")) {
            return Token.MSGCTXT;
        }
        return malformed("expected msgctxt, msgid, msgid_plural, msgstr or a quoted string, but found " + restOfLine()
                + "; a quote within a string is written \\\"");
    }

    private Token malformed(String why) {
        fault = why;
        position = endOfLine();
        return Token.MALFORMED;
    }

    /** Reads the number in brackets, if there are any; false if they hold none. */
    private boolean pluralIndex() {
        index = -1;
        skipSpaces();
        if (!take("[")) {
            return true;
        }
        skipSpaces();
        int first = position;
        int number = 0;
        while (position - first < 4 && at(position) >= '0' && at(position) <= '9') {
            number = number * 10 + bytes[position++] - '0';
        }
        boolean hasDigits = position > first;
        skipSpaces();
        index = number;
        return hasDigits && take("]");
    }

    private String unescape() {
        StringBuilder text = new StringBuilder(end - start);
        int plain = start;
        int i = start;
        while (i < end) {
            if (bytes[i] != '\\') {
                i++;
                continue;
            }
            text.append(new String(bytes, plain, i - plain, UTF_8));
            int letter = ESCAPES.indexOf(bytes[i + 1]);
            if (letter >= 0) {
                text.append(ESCAPED.charAt(letter));
                i += 2;
            } else if (radix(i) > 0) {
                i = appendBytes(text, i);
            } else if (bytes[i + 1] == '\'') {
                text.append('\'');
                i += 2;
            } else {
                // Someone typed a path and meant the backslash.
                text.append('\\');
                i++;
            }
            plain = i;
        }
        return text.append(new String(bytes, plain, end - plain, UTF_8)).toString();
    }

    /** Decodes a run of numeric escapes together, since one character may take several. */
    private int appendBytes(StringBuilder text, int from) {
        ByteArrayOutputStream run = new ByteArrayOutputStream();
        int i = from;
        for (int radix = radix(i); radix > 0; radix = radix(i)) {
            int last = i + 3;
            int value = 0;
            i += radix == 16 ? 2 : 1;
            while (i <= last && Character.digit(at(i), radix) >= 0) {
                value = value * radix + Character.digit(bytes[i++], radix);
            }
            run.write(value);
        }
        try {
            text.append(escapeCharset.newDecoder().decode(ByteBuffer.wrap(run.toByteArray())));
        } catch (CharacterCodingException e) {
            String escapes = Quote.of(new String(bytes, from, i - from, UTF_8));
            throw new FormatException(line, "the escapes " + escapes + " are not valid " + escapeCharset.name(), e);
        }
        return i;
    }

    private int radix(int backslash) {
        if (at(backslash) != '\\') {
            return 0;
        } else if (Character.digit(at(backslash + 1), 8) >= 0) {
            return 8;
        }
        return at(backslash + 1) == 'x' && Character.digit(at(backslash + 2), 16) >= 0 ? 16 : 0;
    }

    private void skipSpaces() {
        while (at(position) == ' ' || at(position) == '\t') {
            position++;
        }
    }

    private int endOfLine() {
        byte[] text = bytes;
        int i = position;
        while (i < text.length && text[i] != '\n' && text[i] != '\r') {
            i++;
        }
        return i;
    }

    private String restOfLine() {
        return Quote.of(new String(bytes, position, Math.min(endOfLine() - position, 1000), UTF_8));
    }

    private boolean take(String word) {
        boolean found = matches(position, word);
        position += found ? word.length() : 0;
        return found;
    }

    private boolean matches(int from, String word) {
        for (int i = 0; i < word.length(); i++) {
            if (at(from + i) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private int at(int i) {
        return i < bytes.length ? bytes[i] & 0xFF : '\n';
    }
}
