package io.cldr4j.catalog.internal.gettext;

import io.cldr4j.message.internal.argument.Arguments;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a call that names a classic entry by its msgid, as code that came from gettext does, reaches its ICU message.
 *
 * @param icuId the source text of that message
 * @param placeholders the arguments that it prints
 * @param plural whether it selects by {@code count}
 * @param counted the argument that is the count, where a call has none by that name
 * @param showingCount the arguments that print the count, where a call has no other value for them
 */
public record MsgidCall(
        String icuId,
        List<String> placeholders,
        boolean plural,
        @Nullable String counted,
        List<String> showingCount) {

    /** The arguments for the ICU message; null if the call is not meant for it, as one without arguments is not. */
    public @Nullable Arguments adapt(Arguments given) {
        if (!plural) {
            return placeholders.stream().anyMatch(given::has) ? given : null;
        }
        String name = counted == null || given.has(CountPlaceholder.COUNT) ? CountPlaceholder.COUNT : counted;
        if (!(given.find(name) instanceof Number count)) {
            return null;
        }
        Map<String, Object> defaults = new HashMap<>();
        defaults.put(CountPlaceholder.COUNT, count);
        showingCount.forEach(argument -> defaults.put(argument, count));
        return given.withDefaults(defaults);
    }
}
