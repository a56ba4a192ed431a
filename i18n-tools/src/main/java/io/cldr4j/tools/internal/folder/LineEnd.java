package io.cldr4j.tools.internal.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.cldr4j.catalog.internal.model.Encoding;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.internal.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** How the lines of a text file end. */
public enum LineEnd {
    LF("\n"),
    CRLF("\r\n"),
    CR("\r");

    private final String text;

    LineEnd(String text) {
        this.text = text;
    }

    /** That of most lines of a file; empty if the file is not there, or has no line end. */
    public static Optional<LineEnd> of(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return of(withAsciiLineEnds(in.readNBytes(Limits.CATALOG_BYTES)));
        } catch (IOException e) {
            throw FileFaults.of(file, "read", e);
        }
    }

    private static byte[] withAsciiLineEnds(byte[] file) {
        try {
            return Objects.requireNonNullElse(Encoding.marked(file), file);
        } catch (FormatException e) {
            // A file that cannot be decoded can still be replaced.
            return file;
        }
    }

    private static Optional<LineEnd> of(byte[] file) {
        int feeds = 0;
        int returns = 0;
        int pairs = 0;
        byte last = 0;
        for (byte b : file) {
            feeds += b == '\n' ? 1 : 0;
            returns += b == '\r' ? 1 : 0;
            pairs += b == '\n' && last == '\r' ? 1 : 0;
            last = b;
        }
        if (feeds + returns == 0) {
            return Optional.empty();
        }
        int alone = Math.max(feeds, returns) - pairs;
        return Optional.of(pairs > alone ? CRLF : feeds >= returns ? LF : CR);
    }

    public String text() {
        return text;
    }

    /** A text in UTF-8 with this end on every line. */
    public byte[] applyTo(byte[] utf8) {
        return new String(utf8, ISO_8859_1).replaceAll("\r\n?|\n", text).getBytes(ISO_8859_1);
    }

    /** A text in UTF-8 with the line ends of the file that it is to replace, if there is one. */
    public static byte[] asIn(Path file, byte[] utf8) {
        return of(file).map(end -> end.applyTo(utf8)).orElse(utf8);
    }
}
