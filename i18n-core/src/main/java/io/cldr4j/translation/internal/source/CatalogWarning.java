package io.cldr4j.translation.internal.source;

import io.cldr4j.internal.Quote;

/**
 * A reason why readers may not get what a file says. Start-up logs it, and {@code check} reports it.
 *
 * @param line 0 for the file as a whole
 */
public record CatalogWarning(Kind kind, String file, int line, String problem, String fix) {

    /** What is the matter. */
    public enum Kind {
        /** Its name or place keeps the file from being served. */
        NOT_READ,
        /** The file is compiled from another, which is read instead. */
        COMPILED,
        /** The file has a fault that does not stop start-up. */
        UNREADABLE,
        BAD_ENTRY,
        /** The file was read, but perhaps not as it was meant. */
        DOUBT,
        /** Another file of the same rank wins over it, with another text. */
        HIDDEN
    }

    /** For a log, on one line. */
    public String sentence() {
        String place = line > 0 ? file + ":" + line : file;
        return Quote.oneLine(
                switch (kind) {
                    case BAD_ENTRY -> "Skipped " + place + ": " + problem;
                    case UNREADABLE -> "Ignoring " + place + ": " + problem;
                    default -> place + ": " + problem + ". " + fix;
                });
    }
}
