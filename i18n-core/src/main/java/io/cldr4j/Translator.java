package io.cldr4j;

import io.cldr4j.internal.backend.Backend;
import io.cldr4j.internal.backend.FixedSettings;
import io.cldr4j.internal.backend.InstalledBackends;
import io.cldr4j.internal.backend.MessageCall;
import io.cldr4j.internal.format.Provider;
import io.cldr4j.message.MessageSyntaxException;
import io.cldr4j.message.internal.argument.Arguments;
import io.cldr4j.message.internal.html.RichPart;
import io.cldr4j.translation.internal.index.Scope;
import io.cldr4j.translation.internal.render.HtmlOutput;
import io.cldr4j.translation.internal.render.TextOutput;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Translates ICU messages, by their source text or key. It is immutable and thread-safe, and follows the current locale
 * and zone unless it is given its own.
 *
 * <pre>{@code
 * Translator tr = cldr.translator().withLocale(Locale.GERMAN);
 * tr.t("Hello {guest}!", "guest", "Kip");                          // Hallo Kip!
 * tr.t("{n, plural, one {# seat} other {# seats}}", "n", 1200);    // 1.200 Plätze
 * tr.context("menu").t("Open");                                    // Öffnen
 * }</pre>
 *
 * <p>A faulty translation is skipped for the next in line. A source text that does not parse, or needs an argument that
 * the call lacks, is an {@link IllegalArgumentException}.
 *
 * @since 1.0
 */
public final class Translator {

    static {
        MessageCall.OF_TRANSLATOR.grant(translator -> new MessageCall.Scoped(translator.call(), translator.scope));
    }

    /** Null for the translators of {@link I18n}, which find their backend at each call. */
    private final @Nullable Backend backend;

    private final Scope scope;
    private final FixedSettings fixed;

    /** The last call with a fixed locale, which saves looking that up again. Threads may race to set it. */
    private @Nullable MessageCall lastCall;

    Translator(@Nullable Backend backend, Scope scope, FixedSettings fixed) {
        this.backend = backend;
        this.scope = scope;
        this.fixed = fixed;
    }

    /** A copy that translates into this locale. */
    public Translator withLocale(Locale locale) {
        return new Translator(backend, scope, fixed.withLocale(locale));
    }

    /** A copy that shows instants in this zone. */
    public Translator withZone(ZoneId zone) {
        return new Translator(backend, scope, fixed.withZone(zone));
    }

    /** A copy whose {@code relative} arguments count from this clock. */
    public Translator withClock(Clock clock) {
        return new Translator(backend, scope, fixed.withClock(clock));
    }

    /**
     * A copy for messages with this context, which tells two meanings of one source text apart.
     *
     * @param context the empty string for none
     */
    public Translator context(String context) {
        return new Translator(backend, new Scope(scope.domain(), context), fixed);
    }

    /** A copy for the messages of this domain, which has catalog files of its own. */
    public Translator domain(String domain) {
        return new Translator(backend, new Scope(Objects.requireNonNull(domain, "domain"), scope.context()), fixed);
    }

    /** Attaches a note that {@code extract} passes on to translators. It has no effect at run time. */
    public Translator note(String note) {
        return this;
    }

    /**
     * Marks a text, to be translated by this translator when it is used.
     *
     * @param text source text or a key; it is not parsed until it is used
     */
    public Message message(String text) {
        return new Message(this, Objects.requireNonNull(text, "text"));
    }

    /**
     * Translates a message that has no arguments.
     *
     * @throws MessageSyntaxException if the source text does not parse
     * @throws IllegalArgumentException if the source text, or the text that stands for a key, needs an argument
     * @throws IllegalStateException if {@code cldr.providers} leaves out {@code message}, or in strict mode if the
     *     translation is missing or skipped
     */
    public String t(String text) {
        MessageCall call = call();
        String plain = call.renderer().plainText(scope, text);
        return plain != null ? plain : call.render(scope, text, TextOutput.WHOLE, Arguments.NONE);
    }

    /**
     * Translates a message, with arguments as name-value pairs.
     *
     * @param arguments names and values in turn, or one map; a value may be null
     * @throws MessageSyntaxException if the source text does not parse
     * @throws IllegalArgumentException if the source text, or the text that stands for a key, needs an argument that
     *     is missing or does not fit
     * @throws IllegalStateException if {@code cldr.providers} leaves out {@code message}, or in strict mode if the
     *     translation is missing or skipped
     */
    public String t(String text, @Nullable Object... arguments) {
        return call().render(scope, text, TextOutput.WHOLE, Arguments.pairs(arguments));
    }

    /**
     * Translates a message, with arguments by name.
     *
     * @param arguments values by name; a value may be null
     * @throws MessageSyntaxException if the source text does not parse
     * @throws IllegalArgumentException if the source text, or the text that stands for a key, needs an argument that
     *     is missing or does not fit
     * @throws IllegalStateException if {@code cldr.providers} leaves out {@code message}, or in strict mode if the
     *     translation is missing or skipped
     */
    public String t(String text, Map<String, ?> arguments) {
        return call().render(scope, text, TextOutput.WHOLE, Arguments.named(arguments));
    }

    /**
     * Translates a marked text into this translator's locale, with arguments as name-value pairs.
     *
     * @param arguments names and values in turn, or one map; a value may be null
     * @throws MessageSyntaxException if the source text does not parse
     * @throws IllegalArgumentException if the source text, or the text that stands for a key, needs an argument that
     *     is missing or does not fit
     * @throws IllegalStateException if {@code cldr.providers} leaves out {@code message}, or in strict mode if the
     *     translation is missing or skipped
     */
    public String t(Message message, @Nullable Object... arguments) {
        return call().render(message.scope(), message.text(), TextOutput.WHOLE, Arguments.pairs(arguments));
    }

    /**
     * Translates a message that has HTML tags, with arguments as name-value pairs. The result is safe to print
     * unescaped: arguments are escaped, and a translation can move the source's tags but not add to them.
     *
     * @param arguments names and values in turn, or one map; a value may be null
     * @throws MessageSyntaxException if the source text does not parse
     * @throws IllegalArgumentException if the source text, or the text that stands for a key, needs an argument that
     *     is missing or does not fit, or has
     *     one where it would be code
     * @throws IllegalStateException if {@code cldr.providers} leaves out {@code message}, or in strict mode if the
     *     translation is missing or skipped
     */
    public String html(String text, @Nullable Object... arguments) {
        return RichPart.join(call().render(scope, text, HtmlOutput.PARTS, Arguments.pairs(arguments)));
    }

    /**
     * Translates a message that has HTML tags, with arguments by name.
     *
     * @param arguments values by name; a value may be null
     * @throws MessageSyntaxException if the source text does not parse
     * @throws IllegalArgumentException if the source text, or the text that stands for a key, needs an argument that
     *     is missing or does not fit, or has
     *     one where it would be code
     * @throws IllegalStateException if {@code cldr.providers} leaves out {@code message}, or in strict mode if the
     *     translation is missing or skipped
     */
    public String html(String text, Map<String, ?> arguments) {
        return RichPart.join(call().render(scope, text, HtmlOutput.PARTS, Arguments.named(arguments)));
    }

    /**
     * Translates a marked text that has HTML tags, with arguments as name-value pairs.
     *
     * @param arguments names and values in turn, or one map; a value may be null
     * @throws MessageSyntaxException if the source text does not parse
     * @throws IllegalArgumentException if the source text, or the text that stands for a key, needs an argument that
     *     is missing or does not fit, or has
     *     one where it would be code
     * @throws IllegalStateException if {@code cldr.providers} leaves out {@code message}, or in strict mode if the
     *     translation is missing or skipped
     */
    public String html(Message message, @Nullable Object... arguments) {
        return RichPart.join(
                call().render(message.scope(), message.text(), HtmlOutput.PARTS, Arguments.pairs(arguments)));
    }

    Scope scope() {
        return scope;
    }

    FixedSettings fixed() {
        return fixed;
    }

    @SuppressWarnings("ReferenceEquality")
    private MessageCall call() {
        Backend current = backend != null ? backend : InstalledBackends.current();
        current.require(Provider.MESSAGE);
        MessageCall call = lastCall;
        if (call == null || call.renderer().index() != current.translations().index()) {
            call = new MessageCall(current, current.translations().renderer(fixed.locale(current)), fixed);
            if (fixed.locale() != null) {
                lastCall = call;
            }
        }
        return call;
    }
}
