package io.cldr4j.spring.servlet;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Counts a locale prefix as part of the context path. Handlers and security rules then see {@code /cart} in
 * {@code /de/cart}, and links and redirects that start from the context path keep {@code /de}.
 *
 * <p>The server changes the wrapped request's path on a forward, an error or an async dispatch, to one without the
 * prefix, so nothing is computed in advance.
 */
final class PrefixedRequest extends HttpServletRequestWrapper {

    private final String prefix;

    PrefixedRequest(HttpServletRequest request, String prefix) {
        super(request);
        this.prefix = prefix;
    }

    @Override
    public String getContextPath() {
        return super.getContextPath() + prefix;
    }

    @Override
    public String getRequestURI() {
        String uri = super.getRequestURI();
        String contextPath = super.getContextPath();
        return contextPath
                + prefix
                + withoutPrefix(uri.startsWith(contextPath) ? uri.substring(contextPath.length()) : uri);
    }

    @Override
    @SuppressWarnings("JdkObsolete")
    public StringBuffer getRequestURL() {
        StringBuffer url = new StringBuffer(super.getRequestURL());
        url.setLength(Math.max(0, url.length() - super.getRequestURI().length()));
        return url.append(getRequestURI());
    }

    @Override
    public String getServletPath() {
        return withoutPrefix(super.getServletPath());
    }

    @Override
    public @Nullable String getPathInfo() {
        String pathInfo = super.getPathInfo();
        return pathInfo != null && super.getServletPath().isEmpty() ? withoutPrefix(pathInfo) : pathInfo;
    }

    private String withoutPrefix(String path) {
        if (path.equals(prefix)) {
            return "/";
        }
        return path.startsWith(prefix + "/") ? path.substring(prefix.length()) : path;
    }
}
