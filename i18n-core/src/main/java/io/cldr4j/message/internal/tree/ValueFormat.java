package io.cldr4j.message.internal.tree;

import org.jspecify.annotations.Nullable;

/** Prints an argument by the type and style that the message gives it. */
@FunctionalInterface
public interface ValueFormat {

    String print(@Nullable Object value, Rendering rendering);
}
