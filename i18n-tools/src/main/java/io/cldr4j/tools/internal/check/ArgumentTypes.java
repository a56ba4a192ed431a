package io.cldr4j.tools.internal.check;

import com.ibm.icu.text.MessagePatternUtil.ArgNode;
import io.cldr4j.internal.Lazy;
import io.cldr4j.internal.Quote;
import io.cldr4j.message.internal.CompiledMessage;
import io.cldr4j.tools.internal.check.trial.CallFault;
import io.cldr4j.tools.internal.classpath.ClassPath;
import io.cldr4j.tools.internal.extract.Sources;
import io.cldr4j.tools.internal.extract.bytecode.OwnArgumentTypes;
import io.cldr4j.tools.internal.extract.mark.Spelling;
import io.cldr4j.tools.internal.report.Rule;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds an argument's type that does not exist. An application can add types, so this is an error only if its classes
 * show that it does not, or, where they are not known, if the name is an evident slip.
 */
final class ArgumentTypes {

    /** What people write who take the type for Java's. */
    private static final Set<String> JAVA_TYPES = Set.of("string", "str", "int", "integer", "long", "float", "double");

    private static final int SHORTEST_TO_MISSPELL = 6;

    /** The classes are read only if a text has a type that is not built in. */
    private final @Nullable Lazy<OwnArgumentTypes> defined;

    /** @param sources null if the classes are not known */
    ArgumentTypes(@Nullable Sources sources) {
        this.defined = sources == null ? null : new Lazy<>(() -> definedIn(sources));
    }

    private static OwnArgumentTypes definedIn(Sources sources) {
        try (ClassPath classPath = sources.open()) {
            OwnArgumentTypes types = OwnArgumentTypes.on(classPath);
            return new OwnArgumentTypes(
                    types.names(), types.complete() && sources.excludes().isEmpty());
        }
    }

    /** @param source the text that the entry translates; empty if there is none */
    Optional<CallFault> check(ArgNode argument, String source) {
        String type = argument.getTypeName();
        if (type == null || isBuiltIn(type)) {
            return Optional.empty();
        }
        OwnArgumentTypes own = defined == null ? null : defined.get();
        if (own != null && own.names().contains(type)) {
            return Optional.empty();
        }
        String lowerCase = type.toLowerCase(Locale.ROOT);
        Optional<String> meant = typeIn(source, argument)
                .or(() -> CompiledMessage.builtInTypes().stream()
                        .filter(known ->
                                known.length() >= SHORTEST_TO_MISSPELL && Spelling.slips(known, lowerCase) <= 1)
                        .findFirst());
        boolean certain = (own != null && own.complete()) || meant.isPresent() || JAVA_TYPES.contains(lowerCase);
        return Optional.of(new CallFault(
                Rule.UNKNOWN_TYPE,
                "gives {" + argument.getName() + "} the type " + Quote.of(type)
                        + (certain ? ", which does not exist" : ", which fails unless the application defines it"),
                "Write {" + argument.getName() + meant.map(known -> "," + known).orElse("") + "}, or "
                        + (own == null
                                ? "give check the class path with your ArgumentType"
                                : "define an ArgumentType whose name() gives that constant"),
                certain));
    }

    /** The built-in type that the source gives a numbered argument. Spring's messages have no others. */
    private static Optional<String> typeIn(String source, ArgNode argument) {
        return Syntax.of(source).stream()
                .flatMap(Syntax::arguments)
                .filter(other -> other.getNumber() >= 0 && other.getName().equals(argument.getName()))
                .map(ArgNode::getTypeName)
                .filter(type -> type != null && isBuiltIn(type))
                .findFirst();
    }

    private static boolean isBuiltIn(String type) {
        return CompiledMessage.builtInTypes().contains(type.toLowerCase(Locale.ROOT));
    }
}
