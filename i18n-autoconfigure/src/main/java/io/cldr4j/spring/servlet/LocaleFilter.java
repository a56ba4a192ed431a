package io.cldr4j.spring.servlet;

import io.cldr4j.spring.scope.ThreadLocale;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.ServletRequestPathUtils;
import org.springframework.web.util.WebUtils;

/** Binds the request's locale to the thread for the filters, the handler and the error page, and unbinds it after. */
final class LocaleFilter extends OncePerRequestFilter implements Ordered {

    /** After Boot's {@code RequestContextFilter}, which binds the raw header's locale, and before Spring Security. */
    private static final int ORDER = -104;

    private final ServletNegotiation negotiation;
    private final boolean reload;
    private final ContainerGuards guards = new ContainerGuards();

    LocaleFilter(ServletNegotiation negotiation, boolean reload) {
        this.negotiation = negotiation;
        this.reload = reload;
    }

    @Override
    public int getOrder() {
        return ORDER;
    }

    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
        return false;
    }

    @Override
    protected boolean shouldNotFilterErrorDispatch() {
        return false;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest original, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        boolean first = original.getDispatcherType() == DispatcherType.REQUEST;
        if (first && reload) {
            negotiation.rules().cldr().translations().reloadIfChanged();
        }
        ServletRequestLocale locale = negotiation.of(original);
        HttpServletRequest request = enter(locale.prefix(), original);
        locale.follow(request);
        if (!negotiation.hasSourceBeans()) {
            locale.settle();
        }
        ThreadLocale previous =
                ThreadLocale.of(negotiation.rules().cldr(), locale).bind();
        try {
            if (locale.isNegotiated()) {
                if (first) {
                    locale.rememberUrlChoice();
                }
                LocalizedResponse earlier = WebUtils.getNativeResponse(response, LocalizedResponse.class);
                LocalizedResponse localized =
                        earlier != null ? earlier : new LocalizedResponse(response, original, negotiation, locale);
                chain.doFilter(request, earlier != null ? response : localized);
                if (!request.isAsyncStarted()) {
                    localized.writeHeaders();
                }
            } else {
                chain.doFilter(request, response);
            }
        } finally {
            previous.bind();
            if (!request.isAsyncStarted()) {
                locale.follow(null);
            }
        }
    }

    private HttpServletRequest enter(String prefix, HttpServletRequest request) {
        if (prefix.isEmpty() || WebUtils.getNativeRequest(request, PrefixedRequest.class) != null) {
            return request;
        }
        PrefixedRequest prefixed = new PrefixedRequest(request, prefix);
        if (request.getDispatcherType() == DispatcherType.REQUEST && guards.areBypassed(request, prefixed)) {
            return request;
        }
        if (ServletRequestPathUtils.hasParsedRequestPath(prefixed)) {
            ServletRequestPathUtils.parseAndCache(prefixed);
        }
        return prefixed;
    }
}
