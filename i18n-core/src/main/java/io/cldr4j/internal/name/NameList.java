package io.cldr4j.internal.name;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Makes the entries of a {@code <select>}: codes with names that differ, in the order of the names. */
final class NameList {

    private record NamedCode(String code, String name) {}

    private NameList() {}

    /** A name that a language gives to several things is followed by the code. */
    static Map<String, String> of(Collection<String> codes, UnaryOperator<String> namer, Comparator<String> order) {
        List<NamedCode> entries = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        for (String code : codes) {
            String name = namer.apply(code);
            entries.add(new NamedCode(code, name));
            uses.merge(name, 1, Integer::sum);
        }
        entries.replaceAll(entry -> uses.getOrDefault(entry.name, 0) > 1
                ? new NamedCode(entry.code, entry.name + " [" + entry.code + "]")
                : entry);
        entries.sort(Comparator.comparing(NamedCode::name, order).thenComparing(NamedCode::code));
        Map<String, String> names = new LinkedHashMap<>();
        entries.forEach(entry -> names.put(entry.code, entry.name));
        return Collections.unmodifiableMap(names);
    }
}
