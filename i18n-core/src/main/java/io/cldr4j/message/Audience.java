package io.cldr4j.message;

import io.cldr4j.format.LocaleFormats;
import io.cldr4j.internal.Internal;
import java.time.Clock;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * Whom a message is printed for. The facades implement it, since only they know the current locale and zone.
 *
 * @hidden
 */
@Internal
public interface Audience {

    LocaleFormats formats();

    ZoneId zone();

    Clock clock();

    @Nullable
    ArgumentType argumentType(String name);

    /** The translation of a value that is itself a message; null for any other value. */
    @Nullable
    String translate(Object value);
}
