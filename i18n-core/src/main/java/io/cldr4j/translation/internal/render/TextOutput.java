package io.cldr4j.translation.internal.render;

import io.cldr4j.message.internal.argument.Arguments;
import io.cldr4j.message.internal.argument.RenderContext;
import io.cldr4j.translation.internal.index.Translation;
import io.cldr4j.translation.internal.resolve.Resolution;
import org.jspecify.annotations.Nullable;

/** Prints a message as plain text. */
public enum TextOutput implements Output<String> {

    /** A finished text. */
    WHOLE,

    /** A text that goes into another message, which a pseudo-locale then rewrites once, as a whole. */
    PART;

    @Override
    public String print(Resolution message, @Nullable Translation text, Arguments arguments, RenderContext context) {
        return text == null && message.hasPlainId()
                ? message.id()
                : message.compiled(text).format(message.languageOf(text), arguments, context);
    }

    @Override
    public @Nullable String asWritten(Translation text) {
        return text.isPlain() ? text.text() : null;
    }

    @Override
    public String pseudo(PseudoText pseudo, String result) {
        return this == WHOLE ? pseudo.apply(result) : result;
    }
}
