package io.cldr4j.catalog.internal.gettext;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.Encoding;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.model.Header;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A PO file in UTF-8.
 *
 * @param escapeCharset the charset whose bytes the file's numeric escapes stand for
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and a copy would double a large file.
record PoEncoding(byte[] utf8, Charset escapeCharset) {

    private static final int HEADER_BYTES = 16_384;
    private static final int MOST_STRAY_BYTES = 1_000;
    private static final Pattern CONTENT_TYPE = Pattern.compile("(?i)Content-Type:[ \\w/;]{1,40}= *+[\\w.:-]++");

    /** Decodes a file in the charset that its first bytes or its header name. */
    static PoEncoding of(byte[] file) {
        byte[] marked = Encoding.marked(file);
        if (marked != null) {
            return new PoEncoding(marked, UTF_8);
        }
        Charset declared = GettextHeader.charset(header(file));
        Charset actual = Encoding.actual(file, declared);
        boolean byteWise = declared.canEncode() && "a".getBytes(declared).length == 1;
        try {
            return new PoEncoding(Encoding.toUtf8(file, actual), byteWise ? declared : actual);
        } catch (FormatException e) {
            byte[] escaped = actual.equals(UTF_8) ? withStrayBytesEscaped(file) : null;
            if (escaped == null) {
                throw e;
            }
            return new PoEncoding(escaped, UTF_8);
        }
    }

    /**
     * The header is ASCII wherever it matters, so it can be read before the charset is known. But in Shift_JIS, Big5 and
     * GBK the second byte of a character may be a backslash, which then swallows a line break or a quote.
     */
    private static Header header(byte[] file) {
        Header header = PoReader.peekAtHeader(file);
        if (header != null && header.get(GettextHeader.CONTENT_TYPE) != null) {
            return header;
        }
        Matcher field = CONTENT_TYPE.matcher(
                header != null
                        ? header.entry().translation()
                        : new String(file, 0, Math.min(file.length, HEADER_BYTES), ISO_8859_1));
        return field.find()
                ? new Header(CatalogEntry.builder("").translation(field.group()).build(), List.of())
                : Header.NONE;
    }

    /**
     * As an escape, a byte that an old editor left in a UTF-8 file spoils its own entry only, and can be written back.
     * Null if there are so many that the file is rather in another charset.
     */
    private static byte @Nullable [] withStrayBytesEscaped(byte[] file) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(file);
        CharBuffer text = CharBuffer.allocate(file.length + 4 * MOST_STRAY_BYTES);
        int strays = 0;
        while (decoder.decode(in, text, true).isError()) {
            if (++strays > MOST_STRAY_BYTES) {
                return null;
            }
            text.put('\\' + Integer.toOctalString(Byte.toUnsignedInt(in.get())));
        }
        long valid = text.flip().chars().filter(c -> c > 0x7F).count();
        return valid > strays ? text.toString().getBytes(UTF_8) : null;
    }
}
