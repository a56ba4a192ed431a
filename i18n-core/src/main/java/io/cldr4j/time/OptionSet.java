package io.cldr4j.time;

import io.cldr4j.internal.OptionValue;
import io.cldr4j.internal.Quote;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The options that were given, with checked values: what the three public options classes hold. */
final class OptionSet {

    static final OptionSet EMPTY = new OptionSet(new HashMap<>());

    /** Each list is one way of saying which fields to print, so options from two lists exclude each other. */
    private static final List<List<Option<?>>> LAYOUTS = List.of(
            List.of(Option.PATTERN),
            List.of(Option.SKELETON),
            List.of(Option.INTERVAL_STYLE),
            List.of(Option.DATE_FORMAT, Option.TIME_FORMAT));

    private final Map<Option<?>, Object> values;
    private final int hash;

    private OptionSet(Map<Option<?>, Object> values) {
        this.values = values;
        this.hash = values.hashCode();
    }

    static OptionSet of(Map<String, ?> given, List<Option<?>> valid, List<String> validNames) {
        Map<Option<?>, Object> values = new HashMap<>();
        for (OptionValue value : OptionValue.listOf(given, validNames)) {
            Option<?> option = valid.get(validNames.indexOf(value.name()));
            for (Option<?> earlier : values.keySet()) {
                if (exclusive(earlier, option)) {
                    throw new IllegalArgumentException("The options " + earlier.name() + " and " + option.name()
                            + " both say which fields to print; give one of them");
                }
            }
            values.put(option, option.read(value.raw()));
        }
        return new OptionSet(values);
    }

    private static boolean exclusive(Option<?> one, Option<?> other) {
        int first = layoutOf(one);
        int second = layoutOf(other);
        return first >= 0 && second >= 0 && first != second;
    }

    private static int layoutOf(Option<?> option) {
        int index = LAYOUTS.size() - 1;
        while (index >= 0 && !LAYOUTS.get(index).contains(option)) {
            index--;
        }
        return index;
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    boolean has(Option<?> option) {
        return values.containsKey(option);
    }

    <T> @Nullable T get(Option<T> option) {
        Object value = values.get(option);
        return value == null ? null : option.cast(value);
    }

    <T> T get(Option<T> option, T otherwise) {
        return Objects.requireNonNullElse(get(option), otherwise);
    }

    OptionSet with(Option<?> option, Object raw) {
        return overriddenBy(new OptionSet(Map.of(option, option.read(Objects.requireNonNull(raw, option.name())))));
    }

    OptionSet without(Option<?> option) {
        if (!has(option)) {
            return this;
        }
        Map<Option<?>, Object> rest = new HashMap<>(values);
        rest.remove(option);
        return new OptionSet(rest);
    }

    /**
     * These options with a {@code format} that is not built in replaced by the configured format of that name.
     *
     * @param kind what is being formatted, for the error
     */
    <O> OptionSet resolved(String kind, List<String> builtIn, Map<String, O> named, Function<O, OptionSet> valuesOf) {
        String format = get(Option.FORMAT);
        if (format == null || builtIn.contains(format)) {
            return this;
        }
        O found = named.get(format);
        if (found == null) {
            List<String> valid = new ArrayList<>(builtIn);
            valid.addAll(new TreeSet<>(named.keySet()));
            throw new IllegalArgumentException("Unknown " + kind + " format " + Quote.of(format) + "; the formats are: "
                    + String.join(", ", valid));
        }
        return valuesOf.apply(found).overriddenBy(without(Option.FORMAT));
    }

    /** These options and the other's, which replace those that they repeat or exclude. */
    private OptionSet overriddenBy(OptionSet other) {
        Map<Option<?>, Object> merged = new HashMap<>(values);
        for (Option<?> option : other.values.keySet()) {
            merged.keySet().removeIf(earlier -> exclusive(earlier, option));
        }
        merged.putAll(other.values);
        return new OptionSet(merged);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof OptionSet that && hash == that.hash && values.equals(that.values));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return values.entrySet().stream()
                .map(entry -> entry.getKey().name() + "="
                        + (entry.getValue() instanceof Enum<?> constant
                                ? OptionValue.nameOf(constant)
                                : entry.getValue()))
                .sorted()
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
