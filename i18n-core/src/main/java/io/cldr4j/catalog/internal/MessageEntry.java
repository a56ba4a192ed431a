package io.cldr4j.catalog.internal;

import io.cldr4j.catalog.internal.gettext.MsgidCall;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One message as a running application takes it from a catalog.
 *
 * @param locale null for a base bundle or a template
 * @param text null if it is untranslated, fuzzy or a template's; empty only for a {@code .properties} value
 * @param keyed whether the format says that the id is a key
 * @param alias whether it is a second id for the entry before it, as a classic plural's bare msgid is
 * @param line 0 in an MO file
 * @param msgidCall for the msgid of a classic gettext entry; else null
 */
public record MessageEntry(
        @Nullable Locale locale,
        String domain,
        @Nullable String context,
        String id,
        @Nullable String text,
        boolean keyed,
        boolean alias,
        int line,
        @Nullable MsgidCall msgidCall) {}
