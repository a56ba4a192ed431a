package io.cldr4j.time.internal.data;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.LongBinaryOperator;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Remembers something about a zone that changes a few times a year, so that its rules are not worked through for each
 * instant. It is filled in pages of 97 days, and a page takes the place of one that is 34 years away.
 */
final class Timeline<T> {

    private record Stretch<T>(
            long from, long until, T value, @Nullable Stretch<T> next) {}

    private static final int PAGE_BITS = 23;
    private static final int PAGES = 128;

    private final AtomicReferenceArray<@Nullable Stretch<T>> pages = new AtomicReferenceArray<>(PAGES);
    private final LongFunction<T> valueAt;
    private final LongBinaryOperator nextChange;

    /** @param nextChange the first change after one epoch second, or else a second one that is given as the limit */
    Timeline(LongFunction<T> valueAt, LongBinaryOperator nextChange) {
        this.valueAt = valueAt;
        this.nextChange = nextChange;
    }

    T at(long epochSecond) {
        long page = epochSecond >> PAGE_BITS;
        int slot = (int) page & (PAGES - 1);
        Stretch<T> stretch = pages.get(slot);
        if (stretch == null || stretch.from != page << PAGE_BITS) {
            stretch = stretches(page << PAGE_BITS, (page + 1) << PAGE_BITS);
            pages.set(slot, stretch);
        }
        while (stretch.next != null && epochSecond >= stretch.until) {
            stretch = stretch.next;
        }
        return stretch.value;
    }

    private Stretch<T> stretches(long from, long end) {
        long until = nextChange.applyAsLong(from, end);
        return new Stretch<>(from, until, valueAt.apply(from), until < end ? stretches(until, end) : null);
    }
}
