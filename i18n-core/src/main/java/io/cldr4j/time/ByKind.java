package io.cldr4j.time;

import io.cldr4j.time.print.Moment;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one format has compiled for each kind of value: its parts and its own calendar. A format meets very few kinds,
 * so they form a list, which a hit reads without a lock or a hash.
 */
final class ByKind<T> {

    private record Entry<T>(
            int parts,
            String calendar,
            T compiled,
            @Nullable Entry<T> next) {}

    private final Function<Moment, T> compiler;
    private volatile @Nullable Entry<T> first;

    ByKind(Function<Moment, T> compiler) {
        this.compiler = compiler;
    }

    T get(Moment value) {
        Entry<T> head = first;
        for (Entry<T> entry = head; entry != null; entry = entry.next) {
            if (entry.parts == value.parts() && entry.calendar.equals(value.calendar())) {
                return entry.compiled;
            }
        }
        // A race drops the loser's entry, which is then compiled again, and never adds one twice.
        T compiled = compiler.apply(value);
        first = new Entry<>(value.parts(), value.calendar(), compiled, head);
        return compiled;
    }
}
