package io.cldr4j.translation;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The domain and context within which a message's id is unique.
 *
 * @hidden
 */
@Internal
public record Scope(String domain, @Nullable String context) {

    public static final Scope DEFAULT = new Scope("default", null);

    public Scope {
        context = context == null || context.isEmpty() ? null : context;
    }
}
