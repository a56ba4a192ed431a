package io.cldr4j.tools.internal.extract.template;

import io.cldr4j.CldrFormatter;
import io.cldr4j.internal.Lazy;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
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

    /** The methods that {@code #i18n} has beyond those of the formatter. */
    private static final List<String> OWN_METHODS = List.of(
            "t",
            "translate",
            "html",
            "rich",
            "message",
            "context",
            "domain",
            "note",
            "language",
            "direction",
            "languages",
            "alternates");

    private static final Lazy<Set<String>> METHODS = new Lazy<>(() -> Stream.concat(
                    OWN_METHODS.stream(),
                    Stream.of(CldrFormatter.class.getMethods()).map(Method::getName))
            .collect(Collectors.toUnmodifiableSet()));

    private DialectNames() {}

    /** The methods of {@code #i18n}. */
    public static Set<String> methods() {
        return METHODS.get();
    }
}
