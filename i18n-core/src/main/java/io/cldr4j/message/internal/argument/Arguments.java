package io.cldr4j.message.internal.argument;

import io.cldr4j.internal.Quote;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A call's arguments, read in place. */
public abstract sealed class Arguments {

    public static final Arguments NONE = new Named(Map.of());

    /** What {@link #find} gives for a name that the call lacks, as null is a value like any other. */
    private static final Object ABSENT = new Object();

    /** Names and values in turn, or one map of them. */
    public static Arguments pairs(@Nullable Object[] pairs) {
        if (pairs.length == 1 && pairs[0] instanceof Map<?, ?> map) {
            return new Named(map);
        }
        if (pairs.length % 2 != 0) {
            throw new IllegalArgumentException("A message takes name-value pairs or one Map, but "
                    + Quote.of(pairs[pairs.length - 1]) + " has no partner");
        }
        for (int i = 0; i < pairs.length; i += 2) {
            if (!(pairs[i] instanceof String)) {
                throw new IllegalArgumentException("A message takes name-value pairs, but " + Quote.of(pairs[i])
                        + " stands where a name must, and is not a String");
            }
        }
        return new Pairs(pairs);
    }

    public static Arguments named(Map<?, ?> map) {
        return new Named(map);
    }

    /** The values of {@code {0}}, {@code {1}} and so on. The entries of a lone map are arguments too. */
    public static Arguments numbered(@Nullable Object[] values) {
        return new Numbered(values);
    }

    /** These arguments, and where they lack a name, those of a map. */
    public final Arguments withDefaults(Map<String, ?> defaults) {
        return new WithDefaults(this, named(defaults));
    }

    public abstract @Nullable Object find(String name);

    @SuppressWarnings("ReferenceEquality")
    public final boolean has(String name) {
        return find(name) != ABSENT;
    }

    @SuppressWarnings("ReferenceEquality")
    public final @Nullable Object get(String name) {
        Object value = find(name);
        if (value == ABSENT) {
            throw ArgumentException.missing(name);
        }
        return value;
    }

    /** The number that a name such as {@code "2"} stands for; -1 for a word. */
    private static int numberOf(String name) {
        int number = 0;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c < '0' || c > '9' || i > 5) {
                return -1;
            }
            number = number * 10 + c - '0';
        }
        return number;
    }

    private static @Nullable Object findIn(Map<?, ?> map, String name) {
        Object value = map.get(name);
        if (value != null || map.containsKey(name)) {
            return value;
        }
        // A map literal in a template has numbers as keys.
        if (numberOf(name) >= 0) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                if (entry.getKey() instanceof Number key && name.equals(key.toString())) {
                    return entry.getValue();
                }
            }
        }
        return ABSENT;
    }

    private static final class Pairs extends Arguments {

        private final @Nullable Object[] pairs;

        Pairs(@Nullable Object[] pairs) {
            this.pairs = pairs;
        }

        @Override
        public @Nullable Object find(String name) {
            for (int i = 0; i < pairs.length; i += 2) {
                if (name.equals(pairs[i])) {
                    return pairs[i + 1];
                }
            }
            return ABSENT;
        }
    }

    private static final class Named extends Arguments {

        private final Map<?, ?> map;

        Named(Map<?, ?> map) {
            this.map = map;
        }

        @Override
        public @Nullable Object find(String name) {
            return findIn(map, name);
        }
    }

    private static final class WithDefaults extends Arguments {

        private final Arguments given;
        private final Arguments defaults;

        WithDefaults(Arguments given, Arguments defaults) {
            this.given = given;
            this.defaults = defaults;
        }

        @Override
        public @Nullable Object find(String name) {
            return given.has(name) ? given.find(name) : defaults.find(name);
        }
    }

    private static final class Numbered extends Arguments {

        private final @Nullable Object[] values;

        Numbered(@Nullable Object[] values) {
            this.values = values;
        }

        @Override
        public @Nullable @SuppressWarnings("ReferenceEquality") Object find(String name) {
            if (values.length == 1 && values[0] instanceof Map<?, ?> map && hasTextKeys(map)) {
                Object value = findIn(map, name);
                if (value != ABSENT) {
                    return value;
                }
            }
            int number = numberOf(name);
            return number >= 0 && number < values.length ? values[number] : ABSENT;
        }

        private static boolean hasTextKeys(Map<?, ?> map) {
            return !map.isEmpty() && map.keySet().iterator().next() instanceof String;
        }
    }
}
