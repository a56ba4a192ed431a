package io.cldr4j.tools.internal.check.trial;

import io.cldr4j.message.internal.CompiledMessage;
import io.cldr4j.message.internal.argument.MessageLanguage;
import java.util.List;
import java.util.Map;

/**
 * A text that a call may print.
 *
 * @param types by an argument's name, the types that the text gives it
 */
public record TriedText(CompiledMessage message, MessageLanguage language, Map<String, List<String>> types) {}
