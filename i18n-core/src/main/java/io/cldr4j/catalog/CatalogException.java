package io.cldr4j.catalog;

import io.cldr4j.internal.Quote;
import org.jspecify.annotations.Nullable;

/** A catalog file cannot be read or written. The message is {@code file:line: cause}, on one line. */
public final class CatalogException extends RuntimeException {

    private final String file;
    private final int line;
    private final String why;

    /** A fault at a line, counted from 1; 0 is the file as a whole. */
    public CatalogException(String file, int line, String why) {
        this(file, line, why, null);
    }

    public CatalogException(String file, int line, String why, @Nullable Throwable cause) {
        super(Quote.oneLine(file + (line > 0 ? ":" + line : "") + ": " + why), cause);
        this.file = file;
        this.line = line;
        this.why = why;
    }

    public String file() {
        return file;
    }

    public int line() {
        return line;
    }

    /** The cause alone, without file and line. */
    public String why() {
        return why;
    }
}
