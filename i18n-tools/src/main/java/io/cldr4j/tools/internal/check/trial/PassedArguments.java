package io.cldr4j.tools.internal.check.trial;

import io.cldr4j.tools.internal.extract.mark.CallValue;
import io.cldr4j.tools.internal.report.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The arguments of one call by their names, or why the runtime cannot read them. */
public sealed interface PassedArguments {

    record Named(Map<String, CallValue> byName) implements PassedArguments {}

    record Unreadable(CallFault fault) implements PassedArguments {}

    record NotKnown() implements PassedArguments {}

    /** Reads an array of names and values in turn, or of one map. There is a result for each value that it can have. */
    static List<PassedArguments> ofPairs(CallValue array) {
        return array.alternatives().stream()
                .flatMap(one -> {
                    if (!(one instanceof CallValue.Elements elements)) {
                        return Stream.of(new NotKnown());
                    }
                    return elements.values().size() == 1
                            ? elements.values().get(0).alternatives().stream().map(PassedArguments::ofLoneValue)
                            : Stream.of(ofPairs(elements.values()));
                })
                .toList();
    }

    /**
     * Reads the array that a {@code MessageSource} gets.
     *
     * @param names those of the message, which a lone value may supply by being a map
     */
    static PassedArguments ofNumbered(List<CallValue> values, Set<String> names) {
        Map<String, CallValue> byName = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            byName.put(Integer.toString(i), values.get(i));
        }
        if (values.size() == 1 && values.get(0) instanceof CallValue.Entries map) {
            byName.putAll(map.byName());
        } else if (values.size() == 1 && !(values.get(0) instanceof CallValue.Constant)) {
            names.stream().filter(name -> !name.matches("\\d+")).forEach(name -> byName.put(name, CallValue.unknown()));
        }
        return new Named(byName);
    }

    private static PassedArguments ofLoneValue(CallValue value) {
        if (value instanceof CallValue.Entries map) {
            return new Named(map.byName());
        }
        return Samples.of(value).isEmpty() ? new NotKnown() : ofPairs(List.of(value));
    }

    private static PassedArguments ofPairs(List<CallValue> values) {
        Map<String, CallValue> byName = new HashMap<>();
        boolean known = true;
        for (int i = 0; i < values.size(); i += 2) {
            CallValue name = values.get(i);
            List<@Nullable Object> samples = Samples.of(name);
            if (!samples.isEmpty() && samples.stream().noneMatch(String.class::isInstance)) {
                return unreadable("is given " + Samples.describe(name) + " where the name of an argument must stand");
            } else if (i + 1 == values.size()) {
                return unreadable("is given " + Samples.describe(name) + " without a partner");
            }
            CallValue value = values.get(i + 1);
            name.text().ifPresent(text -> byName.putIfAbsent(text, value));
            known &= name.text().isPresent();
        }
        return known ? new Named(byName) : new NotKnown();
    }

    private static PassedArguments unreadable(String predicate) {
        return new Unreadable(CallFault.of(
                Rule.BAD_ARGUMENT,
                predicate,
                "Pass names and values in turn, as in \"guest\", name, or one map of them"));
    }
}
