package io.cldr4j.spring.servlet;

import jakarta.servlet.FilterRegistration;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.LogFactory;

/**
 * The container picks filters and hides {@code /WEB-INF} by the whole path, before a locale prefix is taken off. Where
 * taking it off would lead around such a guard, it stays on, and the request finds no handler.
 */
final class ContainerGuards {

    private final Set<String> reported = ConcurrentHashMap.newKeySet();

    boolean areBypassed(HttpServletRequest original, HttpServletRequest prefixed) {
        String seen = pathOf(original);
        String served = pathOf(prefixed);
        String upperCase = served.toUpperCase(Locale.ROOT);
        if (matches("/WEB-INF/*", upperCase) || matches("/META-INF/*", upperCase)) {
            return true;
        }
        for (FilterRegistration filter :
                original.getServletContext().getFilterRegistrations().values()) {
            Collection<String> patterns = filter.getUrlPatternMappings();
            if (anyMatches(patterns, served) && !anyMatches(patterns, seen)) {
                if (reported.add(filter.getName())) {
                    LogFactory.getLog(ContainerGuards.class)
                            .warn("The filter '" + filter.getName() + "' is mapped to " + patterns
                                    + ", so it would not run under a locale prefix, and those paths are not served"
                                    + " with one. Add the prefixed patterns to the filter, or map it to /*.");
                }
                return true;
            }
        }
        return false;
    }

    private static String pathOf(HttpServletRequest request) {
        return request.getServletPath() + Objects.requireNonNullElse(request.getPathInfo(), "");
    }

    private static boolean anyMatches(Collection<String> patterns, String path) {
        return patterns.stream().anyMatch(pattern -> matches(pattern, path));
    }

    /** The three kinds of pattern in the Servlet specification. */
    private static boolean matches(String pattern, String path) {
        if (pattern.endsWith("/*")) {
            return (path + "/").startsWith(pattern.substring(0, pattern.length() - 1));
        }
        return pattern.startsWith("*") ? path.endsWith(pattern.substring(1)) : path.equals(pattern);
    }
}
