package io.cldr4j;

import io.cldr4j.translation.Scope;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A text that is marked for translation now and translated when it is used. It can be another message's argument.
 *
 * <pre>{@code
 * static final Message FULL = I18n.message("Sold out");
 *
 * FULL.t();                                        // Ausverkauft
 * I18n.t("Saturday: {state}", "state", FULL);      // Samstag: Ausverkauft
 * }</pre>
 */
public final class Message {

    private final Translator translator;
    private final String text;

    Message(Translator translator, String text) {
        this.translator = translator;
        this.text = text;
    }

    /** The source text or key. */
    public String text() {
        return text;
    }

    /** The message in the current locale. */
    public String t() {
        return translator.t(text);
    }

    /** The message in the current locale, with arguments as name-value pairs. */
    public String t(@Nullable Object... arguments) {
        return translator.t(text, arguments);
    }

    /** The message in the current locale, with arguments by name. */
    public String t(Map<String, ?> arguments) {
        return translator.t(text, arguments);
    }

    Scope scope() {
        return translator.scope();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message that && text.equals(that.text) && scope().equals(that.scope());
    }

    @Override
    public int hashCode() {
        return 31 * text.hashCode() + scope().hashCode();
    }

    /** The message in the current locale, or its source text if it needs arguments. */
    @Override
    public String toString() {
        try {
            return t();
        } catch (IllegalArgumentException e) {
            // Loggers and debuggers call this, and must not fail.
            return text;
        }
    }
}
