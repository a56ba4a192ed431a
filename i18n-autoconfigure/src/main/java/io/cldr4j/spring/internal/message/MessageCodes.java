package io.cldr4j.spring.internal.message;

import io.cldr4j.Cldr;
import io.cldr4j.internal.backend.Backend;
import io.cldr4j.internal.backend.FixedSettings;
import io.cldr4j.internal.backend.MessageCall;
import io.cldr4j.internal.format.Provider;
import io.cldr4j.message.MessageSyntaxException;
import io.cldr4j.message.internal.argument.ArgumentException;
import io.cldr4j.message.internal.argument.Arguments;
import io.cldr4j.translation.internal.index.CatalogIndex;
import io.cldr4j.translation.internal.index.IdKind;
import io.cldr4j.translation.internal.index.IndexEntry;
import io.cldr4j.translation.internal.index.Scope;
import io.cldr4j.translation.internal.render.Renderer;
import io.cldr4j.translation.internal.render.TextOutput;
import io.cldr4j.translation.internal.resolve.Resolution;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The catalogs by the rules of Spring's {@code MessageSource}. A code that no catalog has gives null and is not
 * reported, since Spring tries many that it does not expect to find. Arguments are numbered, or one {@code Map} of
 * named ones.
 */
public final class MessageCodes {

    private final Backend backend;

    public MessageCodes(Cldr cldr) {
        this.backend = Backend.of(cldr);
    }

    /**
     * Whether a catalog has words for the code, as for a key, and does not merely translate a source text that happens
     * to equal it, such as "Email" or "min".
     */
    public boolean isKey(String code) {
        Resolution message = resolve(call(backend.locales().defaultLocale()), code);
        return message.entry() != null && (message.isKey() || message.wording() != null);
    }

    /** The text for a call without arguments, with its placeholders left in. */
    public @Nullable String raw(String code, Locale locale) {
        Renderer renderer = renderer(locale);
        String plain = renderer.plainText(Scope.DEFAULT, code);
        return plain != null ? plain : raw(code, call(renderer));
    }

    @SuppressWarnings("ReferenceEquality")
    private static @Nullable String raw(String code, MessageCall call) {
        Resolution message = resolve(call, code);
        if (!hasText(message)) {
            return blank(message);
        }
        String text = call.render(message, CodeOutput.RAW, Arguments.NONE);
        return text == CodeOutput.NO_TEXT ? null : text;
    }

    /** The text for a call with arguments, which never fails for lack of one. */
    public @Nullable String format(String code, @Nullable Object[] values, Locale locale) {
        MessageCall call = call(locale);
        Resolution message = resolve(call, code);
        if (!hasText(message)) {
            return blank(message);
        }
        Arguments arguments = Arguments.numbered(values);
        try {
            return call.render(message, TextOutput.WHOLE, arguments);
        } catch (IllegalArgumentException e) {
            if (!(e.getCause() instanceof ArgumentException)) {
                return JdkPatterns.print(message, values, locale, e);
            }
        }
        try {
            return call.render(message, CodeOutput.LENIENT, arguments);
        } catch (IllegalArgumentException e) {
            return JdkPatterns.print(message, values, locale, e);
        }
    }

    /** Formats a text without looking it up; null if it does not parse or does not fit the arguments. */
    public @Nullable String formatText(String text, @Nullable Object[] values, Locale locale) {
        MessageCall call = call(locale);
        CatalogIndex index = call.renderer().index();
        try {
            return index.unlisted(text)
                    .source()
                    .formatLeniently(index.locales().sourceLanguage(), Arguments.numbered(values), call);
        } catch (MessageSyntaxException | ArgumentException e) {
            return null;
        }
    }

    /** Reports a code as missing, for a caller that has no fallback left. */
    public void missed(String code, Locale locale) {
        MessageCall call = call(locale);
        call.renderer().reportMissing(resolve(call, code));
    }

    /** To Spring, whatever a bundle has is a key, and is never shown in place of a text. */
    private static Resolution resolve(MessageCall call, String code) {
        Resolution message = call.renderer().resolve(Scope.DEFAULT, code);
        IndexEntry entry = message.entry();
        return entry != null && entry.isDeclaredKey() && !message.isKey() ? message.as(IdKind.KEY) : message;
    }

    private static boolean hasText(Resolution message) {
        return message.entry() != null && (!message.isKey() || message.first() != null);
    }

    /** A key whose only texts are empty is still no miss to Spring. */
    private static @Nullable String blank(Resolution message) {
        return message.hasEntryInLanguage() ? "" : null;
    }

    private MessageCall call(Locale locale) {
        return call(renderer(locale));
    }

    private MessageCall call(Renderer renderer) {
        return new MessageCall(backend, renderer, FixedSettings.NONE);
    }

    private Renderer renderer(Locale locale) {
        backend.require(Provider.MESSAGE);
        return backend.translations().renderer(locale);
    }
}
