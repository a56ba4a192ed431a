package io.cldr4j.translation.internal.render;

import io.cldr4j.catalog.internal.gettext.MsgidCall;
import io.cldr4j.internal.Quote;
import io.cldr4j.internal.format.LocaleFormats;
import io.cldr4j.internal.locale.LocaleSettings;
import io.cldr4j.internal.locale.PseudoLocale;
import io.cldr4j.message.MessageSyntaxException;
import io.cldr4j.message.internal.argument.ArgumentException;
import io.cldr4j.message.internal.argument.Arguments;
import io.cldr4j.message.internal.argument.RenderContext;
import io.cldr4j.translation.internal.index.CatalogIndex;
import io.cldr4j.translation.internal.index.IndexEntry;
import io.cldr4j.translation.internal.index.Scope;
import io.cldr4j.translation.internal.index.Translation;
import io.cldr4j.translation.internal.resolve.FallbackChain;
import io.cldr4j.translation.internal.resolve.Resolution;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Prints the messages of one locale. A look-up leaves through {@link #render}, which tries the texts in turn and
 * skips the faulty ones. A fault in the source text, or in the text that stands for a key, is the programmer's and is
 * thrown.
 */
public final class Renderer {

    private record Fault(Translation text, RuntimeException cause) {

        String describe() {
            return cause instanceof MessageSyntaxException e
                    ? "does not parse: " + e.reason()
                    : String.valueOf(cause.getMessage());
        }
    }

    private final CatalogIndex index;
    private final Locale locale;
    private final LocaleFormats formats;
    private final FallbackChain chain;
    private final ProblemLog problems;
    private final @Nullable PseudoText pseudo;

    private final MissingMarks reported;

    public Renderer(
            CatalogIndex index, Locale locale, LocaleFormats formats, ProblemLog problems, boolean pseudoBrackets) {
        LocaleSettings settings = index.locales().settings();
        PseudoLocale pseudoLocale = settings.pseudo() ? PseudoLocale.of(locale) : null;
        this.index = index;
        this.locale = locale.stripExtensions();
        this.formats = formats;
        this.chain = new FallbackChain(index, pseudoLocale != null ? settings.sourceLocale() : locale);
        this.problems = problems;
        this.reported = new MissingMarks(index);
        this.pseudo = pseudoLocale != null ? new PseudoText(pseudoLocale, pseudoBrackets) : null;
    }

    public CatalogIndex index() {
        return index;
    }

    public LocaleFormats formats() {
        return formats;
    }

    public Resolution resolve(Scope scope, String id) {
        return chain.resolve(scope, id);
    }

    /** A short cut for a call without arguments; null where it takes {@link #render}. */
    public @Nullable String plainText(Scope scope, String id) {
        return pseudo == null ? chain.plainText(scope, id) : null;
    }

    /** @throws IllegalArgumentException if the source cannot be printed with these arguments */
    public <T> T render(Resolution message, Output<T> output, Arguments arguments, RenderContext context) {
        IndexEntry entry = message.entry();
        MsgidCall call = entry == null ? null : entry.msgidCall();
        Arguments adapted = call == null ? null : call.adapt(arguments);
        return call == null || adapted == null
                ? renderResolved(message, output, arguments, context)
                : renderResolved(message.asIcu(call.icuId()), output, adapted, context);
    }

    private <T> T renderResolved(Resolution message, Output<T> output, Arguments arguments, RenderContext context) {
        Translation first = message.first();
        T result = first == null ? null : output.asWritten(first);
        if (result == null) {
            result = print(message, output, arguments, context);
        }
        if (message.isMissing()) {
            reportMissing(message);
        }
        return pseudo == null ? result : output.pseudo(pseudo, result);
    }

    public void reportMissing(Resolution message) {
        if (!reported.has(message)) {
            // In strict mode this throws, so the message is never marked.
            problems.missing(locale, message.scope(), message.id());
            reported.add(message);
        }
    }

    private <T> T print(Resolution message, Output<T> output, Arguments arguments, RenderContext context) {
        try {
            return output.print(message, message.first(), arguments, context);
        } catch (ArgumentException | MessageSyntaxException e) {
            return printNext(message, output, arguments, context, e);
        }
    }

    /** Goes on after the first text has failed. */
    private <T> T printNext(
            Resolution message,
            Output<T> output,
            Arguments arguments,
            RenderContext context,
            RuntimeException failure) {
        List<Fault> faults = new ArrayList<>();
        RuntimeException cause = failure;
        for (Translation text = message.first(); text != null; ) {
            faults.add(new Fault(text, cause));
            text = message.text(faults.size());
            if (text == null && !message.canShowId() && output.needsOriginal()) {
                throwIfOriginalFailed(message, faults);
            }
            try {
                T result = output.print(message, text, arguments, context);
                // Only now is it clear that the call itself was right.
                faults.forEach(fault -> problems.skipped(fault.text, message.scope(), message.id(), fault.describe()));
                return result;
            } catch (ArgumentException | MessageSyntaxException e) {
                cause = e;
            }
        }
        throw cause instanceof ArgumentException
                ? new IllegalArgumentException(
                        "The message " + Quote.of(message.id()) + " " + cause.getMessage(), cause)
                : cause;
    }

    private static void throwIfOriginalFailed(Resolution message, List<Fault> faults) {
        for (Fault fault : faults) {
            if (message.isOriginal(fault.text)) {
                throw new IllegalArgumentException(
                        "The message " + Quote.of(message.id()) + " at " + fault.text.place() + " " + fault.describe(),
                        fault.cause);
            }
        }
    }
}
