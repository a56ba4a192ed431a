package io.cldr4j.tools.internal.extract.template;

import io.cldr4j.CldrFormatter;
import io.cldr4j.internal.Lazy;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names that the dialect knows. The tools do not depend on it, so a test holds these to it. */
public final class DialectNames {

    /** The formatting tags. Each is the formatter's method of that name, in camel case. */
    public static final List<String> FORMAT_TAGS = List.of(
            "number", "percent", "date", "time", "date-time", "relative", "interval", "list", "currency", "unit");

    /** The other tags that are both an element and an attribute. */
    public static final List<String> PAGE_TAGS = List.of("switcher", "hreflang");

    /** The attributes that go with {@code i18n:t}. */
    static final List<String> OF_MESSAGE = List.of("t", "args", "context", "domain", "note");

    /** The methods of {@code #i18n} that take a text, and any number of arguments after it. */
    private static final Set<String> PRINTING = Set.of("t", "translate", "html");

    /** Its other methods beyond those of the formatter, with their number of parameters. */
    private static final Map<String, Integer> OWN_METHODS = Map.of(
            "rich", 2,
            "message", 1,
            "context", 1,
            "domain", 1,
            "note", 1,
            "language", 0,
            "direction", 0,
            "languages", 0,
            "alternates", 0);

    private static final Lazy<Map<String, SortedSet<Integer>>> PARAMETER_COUNTS =
            new Lazy<>(DialectNames::parameterCounts);

    private DialectNames() {}

    private static Map<String, SortedSet<Integer>> parameterCounts() {
        Map<String, SortedSet<Integer>> counts = new HashMap<>();
        PRINTING.forEach(name -> counts.put(name, new TreeSet<>()));
        OWN_METHODS.forEach((name, count) -> counts.put(name, new TreeSet<>(Set.of(count))));
        for (Method method : CldrFormatter.class.getMethods()) {
            counts.computeIfAbsent(method.getName(), name -> new TreeSet<>()).add(method.getParameterCount());
        }
        return Map.copyOf(counts);
    }

    /** The methods of {@code #i18n}. */
    public static Set<String> methods() {
        return PARAMETER_COUNTS.get().keySet();
    }

    /** Whether {@code #i18n} has the method with so many arguments. */
    public static boolean takes(String method, int arguments) {
        return PRINTING.contains(method) ? arguments > 0 : countsOf(method).contains(arguments);
    }

    /** How many arguments a method takes, in words. */
    static String argumentsOf(String method) {
        return PRINTING.contains(method)
                ? "1 or more"
                : countsOf(method).stream().map(String::valueOf).collect(Collectors.joining(" or "));
    }

    private static SortedSet<Integer> countsOf(String method) {
        return PARAMETER_COUNTS.get().getOrDefault(method, new TreeSet<>());
    }

    /** SpEL reads a method without parameters as a property too, and a getter without its prefix. */
    static List<String> properties() {
        return Stream.concat(methods().stream().filter(name -> takes(name, 0)), Stream.of("class"))
                .sorted()
                .toList();
    }
}
