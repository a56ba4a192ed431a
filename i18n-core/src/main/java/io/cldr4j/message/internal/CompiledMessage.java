package io.cldr4j.message.internal;

import io.cldr4j.internal.BoundedCache;
import io.cldr4j.internal.Limits;
import io.cldr4j.message.MessageSyntaxException;
import io.cldr4j.message.internal.argument.ArgumentException;
import io.cldr4j.message.internal.argument.Arguments;
import io.cldr4j.message.internal.argument.MessageLanguage;
import io.cldr4j.message.internal.argument.RenderContext;
import io.cldr4j.message.internal.html.RichPart;
import io.cldr4j.message.internal.parse.Apostrophes;
import io.cldr4j.message.internal.parse.MessageCompiler;
import io.cldr4j.message.internal.parse.QuotedParts;
import io.cldr4j.message.internal.rich.RichMessage;
import io.cldr4j.message.internal.rich.RichRendering;
import io.cldr4j.message.internal.tree.Node;
import io.cldr4j.message.internal.tree.Rendering;
import io.cldr4j.message.internal.tree.Sequence;
import io.cldr4j.message.internal.tree.ValueFormats;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An ICU message in a form that is immutable, thread-safe and free of any locale. */
public final class CompiledMessage {

    private static final Pattern MARKUP = Pattern.compile("(?i)</|/>|<(br|hr|wbr|p|li)>|<\\w++\\s++[\\w-]++=");

    private final String text;
    private final Sequence nodes;
    private final @Nullable Readings readings;
    private volatile @Nullable RichMessage rich;

    /** The other ways to read a message whose apostrophes hide arguments, by the arguments that they reveal. */
    private record Readings(Set<String> hidden, BoundedCache<Set<String>, CompiledMessage> byRevealed) {}

    private CompiledMessage(Sequence nodes, String text, @Nullable Readings readings) {
        this.text = text;
        this.nodes = nodes;
        this.readings = readings;
    }

    /** @throws MessageSyntaxException if the text is not an ICU message, or is past a limit */
    public static CompiledMessage compile(String text) {
        if (text.length() > Limits.MESSAGE_LENGTH) {
            throw new MessageSyntaxException(
                    text, "It has " + text.length() + " characters; the limit is " + Limits.MESSAGE_LENGTH, null);
        }
        if (isPlain(text)) {
            return new CompiledMessage(new Sequence(List.of(new Node.Text(text))), text, null);
        }
        try {
            return withReadings(text);
        } catch (MessageSyntaxException e) {
            // What is no ICU syntax may stand in quotes that only the JDK's MessageFormat takes for quotes.
            try {
                return withReadings(QuotedParts.quote(text, name -> true));
            } catch (MessageSyntaxException again) {
                throw e;
            }
        }
    }

    private static CompiledMessage withReadings(String text) {
        Apostrophes apostrophes = new Apostrophes(text);
        if (apostrophes.hidden().isEmpty()) {
            return of(text);
        }
        Sequence quoted;
        try {
            quoted = MessageCompiler.compile(text);
        } catch (MessageSyntaxException e) {
            // The quote has swallowed a closing brace, so the plain reading is the only one.
            return revealed(apostrophes, apostrophes.hidden(), e);
        }
        CompiledMessage asQuoted = new CompiledMessage(quoted, text, null);
        BoundedCache<Set<String>, CompiledMessage> byRevealed = new BoundedCache<>(8, names -> {
            try {
                return of(apostrophes.reveal(names));
            } catch (MessageSyntaxException e) {
                return asQuoted;
            }
        });
        return new CompiledMessage(quoted, text, new Readings(apostrophes.hidden(), byRevealed));
    }

    /** Whether a text prints as it is written, because it has no syntax in it. */
    public static boolean isPlain(String text) {
        return text.indexOf('{') < 0
                && (text.indexOf('\'') < 0 || (!text.contains("''") && !text.contains("'}")))
                && text.length() <= Limits.MESSAGE_LENGTH;
    }

    /** The argument types that an application cannot define. */
    public static List<String> builtInTypes() {
        return ValueFormats.BUILT_IN;
    }

    private static CompiledMessage of(String text) {
        return new CompiledMessage(MessageCompiler.compile(text), text, null);
    }

    private static CompiledMessage revealed(Apostrophes apostrophes, Set<String> names, MessageSyntaxException first) {
        try {
            return of(apostrophes.reveal(names));
        } catch (MessageSyntaxException e) {
            first.addSuppressed(e);
            throw first;
        }
    }

    /** The names of the arguments in all branches. */
    public Set<String> arguments() {
        Set<String> names = new LinkedHashSet<>();
        nodes.visit(node -> {
            if (node instanceof Node.Argument argument) {
                names.add(argument.name());
            }
        });
        return names;
    }

    /** The arguments that apostrophes hide from ICU, and that are printed only if a call supplies them. */
    public Set<String> quotedArguments() {
        return readings == null ? Set.of() : Collections.unmodifiableSet(readings.hidden);
    }

    /** The arguments that are printed if a call supplies them, which those behind an apostrophe are too. */
    public Set<String> possibleArguments() {
        Set<String> names = arguments();
        names.addAll(quotedArguments());
        return names;
    }

    /** What is printed for a call with these arguments, whose names decide what an apostrophe hides. */
    public Sequence nodesFor(Arguments arguments) {
        return readingFor(arguments).nodes;
    }

    /** The names of the HTML tags in all branches, in lower case. */
    public Set<String> tags() {
        return rich().tagNames();
    }

    /** Whether angle brackets are tags here, and not punctuation as in "Press &lt;Enter&gt;". */
    public boolean hasMarkup() {
        return MARKUP.matcher(text).find();
    }

    /** Why {@link #rich} would skip this translation of the source, in any branch; null if it would not. */
    public @Nullable String tagProblem(CompiledMessage source) {
        boolean punctuation = !source.tags().isEmpty() && !source.hasMarkup() && !hasMarkup();
        return punctuation || text.equals(source.text)
                ? null
                : fullReading().rich().problemAgainst(source.fullReading().rich());
    }

    /** @throws ArgumentException if an argument is missing or cannot be printed */
    public String format(MessageLanguage language, Arguments arguments, RenderContext context) {
        return format(new Rendering(language, arguments, context, false));
    }

    /**
     * Like {@link #format}, but as Spring does it: a missing argument is printed as {@code {0}}, and a quoted part whose
     * arguments are all missing is text.
     *
     * @throws MessageSyntaxException if the rest does not parse then
     */
    public String formatLeniently(MessageLanguage language, Arguments arguments, RenderContext context) {
        String quoted = QuotedParts.quote(text, arguments::has);
        CompiledMessage reading = quoted.equals(text) ? this : withReadings(quoted);
        return reading.format(new Rendering(language, arguments, context, true));
    }

    /**
     * Prints the message as HTML.
     *
     * @param source the message whose tags this one may use, which is this one if it is no translation
     * @throws ArgumentException if an argument is missing or cannot be printed, or a tag is not the source's
     */
    public List<RichPart> rich(
            CompiledMessage source, MessageLanguage language, Arguments arguments, RenderContext context) {
        RichMessage original = source.readingFor(arguments).rich();
        // By text: a source that is too long to cache, or that two threads compile at once, has several instances.
        return new RichRendering(original, new Rendering(language, arguments, context, false))
                .render(
                        text.equals(source.text)
                                ? original
                                : readingFor(arguments).rich());
    }

    private String format(Rendering rendering) {
        return rendering.print(nodesFor(rendering.arguments()));
    }

    private CompiledMessage readingFor(Arguments arguments) {
        return readings == null ? this : readingFor(arguments, readings);
    }

    private CompiledMessage readingFor(Arguments arguments, Readings readings) {
        Set<String> supplied = new HashSet<>(readings.hidden);
        supplied.removeIf(name -> !arguments.has(name));
        return supplied.isEmpty() ? this : readings.byRevealed.get(supplied);
    }

    private CompiledMessage fullReading() {
        return readings == null ? this : readings.byRevealed.get(readings.hidden);
    }

    private RichMessage rich() {
        RichMessage message = rich;
        if (message == null) {
            message = new RichMessage(nodes);
            rich = message;
        }
        return message;
    }
}
