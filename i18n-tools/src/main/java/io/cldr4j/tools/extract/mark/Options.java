package io.cldr4j.tools.extract.mark;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * The values that an expression can have, as far as they can be told without running it.
 *
 * @param complete false if it can have other values as well
 */
public record Options<T>(Set<T> known, boolean complete) {

    /** Each concatenated conditional doubles the values, so there has to be a stop. */
    private static final int MOST_COMBINATIONS = 1_024;

    public static <T> Options<T> of(T value) {
        return new Options<>(Set.of(value), true);
    }

    public static <T> Options<T> none() {
        return new Options<>(Set.of(), true);
    }

    public static <T> Options<T> unknown() {
        return new Options<>(Set.of(), false);
    }

    /** The values of either. */
    public Options<T> or(Options<T> other) {
        Set<T> both = new LinkedHashSet<>(known);
        both.addAll(other.known);
        return new Options<>(Collections.unmodifiableSet(both), complete && other.complete);
    }

    /** Each of these values combined with each of the other's. */
    public <U> Options<T> combine(Options<U> other, BiFunction<T, U, T> combination) {
        if ((long) known.size() * other.known.size() > MOST_COMBINATIONS) {
            return unknown();
        }
        Set<T> all = new LinkedHashSet<>();
        known.forEach(mine -> other.known.forEach(theirs -> all.add(combination.apply(mine, theirs))));
        return new Options<>(Collections.unmodifiableSet(all), complete && other.complete);
    }
}
