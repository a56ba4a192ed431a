package io.cldr4j.tools.internal.extract.bytecode;

import io.cldr4j.message.MessageSyntaxException;
import io.cldr4j.message.internal.CompiledMessage;
import io.cldr4j.tools.internal.extract.mark.Use;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Tells the braces that a constraint's message means to show, as in "[a-z]{2,5}" or "one of {asc, desc}", from a slip in
 * an ICU message. The validator prints such a message as it is written.
 */
final class LiteralBraces {

    private static final Pattern TYPED = Pattern.compile("\\{\\s*+(\\w++)\\s*+,\\s*+([A-Za-z]\\w*+)");
    private static final Pattern BRANCHING = Pattern.compile("plural|select|selectordinal|choice");
    private static final Pattern DOUBLED = Pattern.compile("\\{\\{\\s*+\\w++\\s*+}}");
    private static final Pattern NAME = Pattern.compile("\\{\\w");

    private LiteralBraces() {}

    /** @param mayBeArgument whether the message could be given an argument of that name */
    static boolean areIn(String message, Predicate<String> mayBeArgument) {
        if (Use.OfConstraint.KEY.matcher(message).matches()
                || Use.OfConstraint.KEY
                        .matcher(message)
                        .results()
                        .anyMatch(key -> key.group(1).contains("."))
                || DOUBLED.matcher(message).find()
                || TYPED.matcher(message).results().anyMatch(found -> isArgument(found, mayBeArgument))) {
            return false;
        }
        Optional<CompiledMessage> parsed = parsed(message);
        if (parsed.isPresent()) {
            Set<String> unquoted = parsed.get().arguments();
            return TYPED.matcher(message).results().anyMatch(found -> unquoted.contains(found.group(1)));
        }
        // With a brace left open, the validator fills in nothing.
        return count(message, '{') == count(message, '}')
                || !NAME.matcher(message).find();
    }

    private static boolean isArgument(MatchResult typed, Predicate<String> mayBeArgument) {
        String type = typed.group(2).toLowerCase(Locale.ROOT);
        return mayBeArgument.test(typed.group(1))
                || BRANCHING.matcher(type).matches()
                || CompiledMessage.builtInTypes().contains(type);
    }

    private static Optional<CompiledMessage> parsed(String message) {
        try {
            return Optional.of(CompiledMessage.compile(message));
        } catch (MessageSyntaxException e) {
            return Optional.empty();
        }
    }

    private static long count(String message, char brace) {
        return message.chars().filter(c -> c == brace).count();
    }
}
