package io.cldr4j.tools.internal.extract.mark;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The values that an expression can have, as far as they can be told without running it.
 *
 * @param complete false if it can have other values as well
 */
public record PossibleValues<T>(Set<T> known, boolean complete) {

    /** Each concatenated conditional doubles the values, so there has to be a stop. */
    private static final int MOST_COMBINATIONS = 1_024;

    public static <T> PossibleValues<T> of(T value) {
        return new PossibleValues<>(Set.of(value), true);
    }

    public static <T> PossibleValues<T> none() {
        return new PossibleValues<>(Set.of(), true);
    }

    public static <T> PossibleValues<T> unknown() {
        return new PossibleValues<>(Set.of(), false);
    }

    /** The values of either. */
    public PossibleValues<T> or(PossibleValues<T> other) {
        Set<T> both = new LinkedHashSet<>(known);
        both.addAll(other.known);
        return new PossibleValues<>(Collections.unmodifiableSet(both), complete && other.complete);
    }

    public <U> PossibleValues<U> map(Function<T, U> mapping) {
        Set<U> all = new LinkedHashSet<>();
        known.forEach(value -> all.add(mapping.apply(value)));
        return new PossibleValues<>(Collections.unmodifiableSet(all), complete);
    }

    /** Each of these values combined with each of the other's. */
    public <U> PossibleValues<T> combine(PossibleValues<U> other, BiFunction<T, U, T> combination) {
        if ((long) known.size() * other.known.size() > MOST_COMBINATIONS) {
            return unknown();
        }
        Set<T> all = new LinkedHashSet<>();
        known.forEach(mine -> other.known.forEach(theirs -> all.add(combination.apply(mine, theirs))));
        return new PossibleValues<>(Collections.unmodifiableSet(all), complete && other.complete);
    }
}
