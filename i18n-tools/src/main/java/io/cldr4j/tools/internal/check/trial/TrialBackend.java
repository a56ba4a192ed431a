package io.cldr4j.tools.internal.check.trial;

import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import io.cldr4j.internal.Lazy;
import io.cldr4j.internal.backend.MessageCall;
import io.cldr4j.message.internal.CompiledMessage;
import io.cldr4j.message.internal.argument.ArgumentException;
import io.cldr4j.message.internal.argument.Arguments;
import io.cldr4j.message.internal.argument.MessageLanguage;
import io.cldr4j.message.internal.tree.Node;
import io.cldr4j.message.internal.tree.Rendering;
import io.cldr4j.message.internal.tree.Sequence;
import io.cldr4j.message.internal.tree.ValueFormats;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A backend without catalogs or settings. It is built when a trial first needs it. */
public final class TrialBackend {

    /** The reader's locale is not known, so a format is wrong only if it fails for all of these. */
    private static final List<Locale> READERS = List.of(Locale.US, Locale.CHINA, Locale.GERMANY);

    private final Lazy<Cldr> cldr =
            new Lazy<>(() -> Cldr.builder().timeZone(ZoneId.of("UTC")).build());

    List<CldrFormatter> formatters() {
        return READERS.stream().map(cldr.get().formatter()::withLocale).toList();
    }

    /** Why the node prints none of the values; empty if it prints one. */
    Optional<String> failure(Node.Argument node, List<? extends @Nullable Object> values, MessageLanguage language) {
        String first = null;
        for (Locale reader : READERS) {
            for (Object value : values) {
                Rendering rendering = rendering(reader, node, value, language);
                try {
                    if (node instanceof Node.Branching branching) {
                        rendering.choose(branching);
                    } else {
                        rendering.print(node);
                    }
                    return Optional.empty();
                } catch (ArgumentException e) {
                    first = first != null
                            ? first
                            : Objects.requireNonNullElse(e.getCause(), e).getMessage();
                }
            }
        }
        return Optional.ofNullable(first);
    }

    /** Why the argument {@code {x, type, style}} prints none of the values; empty if it prints one. */
    Optional<String> failure(
            String type, String style, List<? extends @Nullable Object> values, MessageLanguage language) {
        try {
            return failure(new Node.Value("x", ValueFormats.of(type, style)), values, language);
        } catch (IllegalArgumentException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** Why the message cannot be printed as HTML; empty if it can, or if it fails for a value and not for its tags. */
    Optional<String> markupFailure(
            CompiledMessage message, Map<String, @Nullable Object> values, MessageLanguage language) {
        try {
            message.rich(message, language, Arguments.named(values), callFor(READERS.get(0)));
            return Optional.empty();
        } catch (ArgumentException e) {
            return e.getCause() == null && e.missingArgument() == null
                    ? Optional.ofNullable(e.getMessage())
                    : Optional.empty();
        }
    }

    /** The branch for a value; empty if the node refuses it. */
    Optional<Sequence> branch(Node.Branching node, @Nullable Object value, MessageLanguage language) {
        try {
            return Optional.of(rendering(READERS.get(0), node, value, language).choose(node));
        } catch (ArgumentException e) {
            return Optional.empty();
        }
    }

    private Rendering rendering(Locale reader, Node.Argument node, @Nullable Object value, MessageLanguage language) {
        return new Rendering(
                language, Arguments.named(Collections.singletonMap(node.name(), value)), callFor(reader), false);
    }

    private MessageCall callFor(Locale reader) {
        return MessageCall.OF_TRANSLATOR
                .apply(cldr.get().translator().withLocale(reader))
                .call();
    }
}
