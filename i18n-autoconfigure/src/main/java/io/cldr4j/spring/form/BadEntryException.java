package io.cldr4j.spring.form;

import org.jspecify.annotations.Nullable;

/** Says to the user, in their language, what a field expects. It never quotes what they typed. */
final class BadEntryException extends IllegalArgumentException {

    BadEntryException(String translatedAdvice, @Nullable Throwable cause) {
        super(translatedAdvice, cause);
    }

    static @Nullable BadEntryException in(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadEntryException badEntry) {
                return badEntry;
            }
        }
        return null;
    }
}
