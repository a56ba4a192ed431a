package io.cldr4j.tools.check;

import io.cldr4j.message.CompiledMessage;
import java.util.LinkedHashSet;
import java.util.Set;

/** A text that parses. */
record Text(String value, CompiledMessage compiled) {

    /** @throws io.cldr4j.message.MessageSyntaxException for a text that the running application would skip */
    static Text parse(String value) {
        return new Text(value, CompiledMessage.compile(value));
    }

    /** The arguments that it prints when a call supplies them, which those behind an apostrophe are too. */
    Set<String> arguments() {
        Set<String> names = new LinkedHashSet<>(compiled.arguments());
        names.addAll(compiled.quotedArguments());
        return names;
    }
}
