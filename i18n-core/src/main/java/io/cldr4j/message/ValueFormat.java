package io.cldr4j.message;

import org.jspecify.annotations.Nullable;

/** Prints an argument by the type and style that the message gives it. */
@FunctionalInterface
interface ValueFormat {

    void append(StringBuilder out, @Nullable Object value, Rendering rendering);
}
