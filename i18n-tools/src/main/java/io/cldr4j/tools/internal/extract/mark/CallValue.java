package io.cldr4j.tools.internal.extract.mark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What can be told about a value that a call passes, without running the code. */
public sealed interface CallValue {

    /** Any value at all. */
    record Unknown() implements CallValue {}

    /** A string, a number, a boolean or null. */
    record Constant(@Nullable Object value) implements CallValue {}

    /** Some value of the class with this binary name. */
    record Instance(String type) implements CallValue {}

    /** Some value of a final class of the application's that is no number, date, collection or the like. */
    record PlainObject(String type) implements CallValue {}

    record EnumConstant(String type, String name) implements CallValue {}

    /** A {@code Message} with one of these texts. */
    record Marked(List<Use.Wording> texts) implements CallValue {}

    /** A map, all of whose keys are known. */
    record Entries(Map<String, CallValue> byName) implements CallValue {}

    /** An array, such as that of a call's variable arguments. */
    record Elements(List<CallValue> values) implements CallValue {}

    /**
     * The result of a method of one of the options classes.
     *
     * @param receiver null for a static method
     */
    record OptionsCall(
            String type,
            String method,
            String descriptor,
            @Nullable CallValue receiver,
            List<CallValue> arguments) implements CallValue {}

    /** One of several values. Which of them goes with which text is not known, so a call is wrong only if all are. */
    record OneOf(List<CallValue> values) implements CallValue {}

    static CallValue unknown() {
        return new Unknown();
    }

    /** Any of the values; unknown if one of them is, or if there is none. */
    static CallValue oneOf(List<CallValue> values) {
        List<CallValue> all = values.stream()
                .flatMap(value -> value.alternatives().stream())
                .distinct()
                .toList();
        if (all.isEmpty() || all.contains(unknown())) {
            return unknown();
        }
        return all.size() == 1 ? all.get(0) : new OneOf(all);
    }

    default List<CallValue> alternatives() {
        return this instanceof OneOf several ? several.values() : List.of(this);
    }

    /** The value, if it is one constant string. */
    default Optional<String> text() {
        return this instanceof Constant constant && constant.value() instanceof String text
                ? Optional.of(text)
                : Optional.empty();
    }

    /** The map of keys and values in turn; unknown unless every key is a constant. */
    static CallValue entries(List<CallValue> keysAndValues) {
        Map<String, CallValue> entries = new LinkedHashMap<>();
        for (int i = 0; i + 1 < keysAndValues.size(); i += 2) {
            if (!(keysAndValues.get(i) instanceof Constant key)) {
                return unknown();
            }
            entries.merge(
                    String.valueOf(key.value()), keysAndValues.get(i + 1), (one, other) -> oneOf(List.of(one, other)));
        }
        return new Entries(entries);
    }
}
