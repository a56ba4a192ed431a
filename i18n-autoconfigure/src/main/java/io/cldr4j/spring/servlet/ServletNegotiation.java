package io.cldr4j.spring.servlet;

import io.cldr4j.Cldr;
import io.cldr4j.internal.Lazy;
import io.cldr4j.spring.negotiation.Chosen;
import io.cldr4j.spring.negotiation.CldrWebProperties;
import io.cldr4j.spring.negotiation.Negotiation;
import io.cldr4j.spring.negotiation.RequestFacts;
import io.cldr4j.spring.negotiation.ResponseHeaders;
import io.cldr4j.spring.negotiation.SourceBeans;
import io.cldr4j.spring.negotiation.Sources;
import io.cldr4j.spring.web.RequestLocale;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.util.WebUtils;

/** Asks the sources about a servlet request. */
final class ServletNegotiation {

    private final Negotiation rules;
    private final SourceBeans<LocaleSource> localeSources;
    private final SourceBeans<ZoneSource> zoneSources;
    private final Lazy<Optional<LocaleResolver>> ownResolver;

    ServletNegotiation(Cldr cldr, CldrWebProperties properties, ListableBeanFactory beans) {
        this.localeSources = new SourceBeans<>(beans, LocaleSource.class);
        this.zoneSources = new SourceBeans<>(beans, ZoneSource.class);
        this.rules = new Negotiation(cldr, properties, localeSources.names());
        this.ownResolver = new Lazy<>(() -> findOwnResolver(beans));
    }

    Negotiation rules() {
        return rules;
    }

    boolean hasSourceBeans() {
        return !localeSources.names().isEmpty() || !zoneSources.names().isEmpty();
    }

    /** The application's resolver, if it has one in place of ours. */
    @Nullable
    LocaleResolver ownResolver() {
        return ownResolver.get().orElse(null);
    }

    /** The request's locale, which is made on the first call and then kept in the request. */
    ServletRequestLocale of(HttpServletRequest request) {
        // A request can pass through two applications in one container, each with its own locales.
        if (request.getAttribute(RequestLocale.ATTRIBUTE) instanceof ServletRequestLocale known && known.isOf(this)) {
            return known;
        }
        ServletRequestLocale created = new ServletRequestLocale(this, request, factsOf(request));
        created.publishIn(request);
        return created;
    }

    Chosen<Locale> locale(HttpServletRequest request, RequestFacts facts) {
        for (String source : rules.sources()) {
            Locale locale = read(source, request, facts);
            if (locale != null) {
                return new Chosen<>(locale, source);
            }
        }
        return rules.defaultLocale();
    }

    Chosen<ZoneId> zone(HttpServletRequest request, RequestFacts facts) {
        for (Map.Entry<String, ZoneSource> source : zoneSources.byName().entrySet()) {
            ZoneId zone = ask(source.getKey(), () -> source.getValue().zone(request));
            if (zone != null) {
                return new Chosen<>(zone, source.getKey());
            }
        }
        return rules.zone(facts);
    }

    List<String> vary(String answered) {
        return ResponseHeaders.vary(
                rules,
                answered,
                name -> Objects.requireNonNull(localeSources.byName().get(name)).vary(),
                zoneSources.byName().values().stream()
                        .flatMap(source -> source.vary().stream())
                        .toList());
    }

    private @Nullable Locale read(String source, HttpServletRequest request, RequestFacts facts) {
        if (source.equals(Sources.SESSION)) {
            HttpSession session = request.getSession(false);
            return session == null ? null : rules.match(session.getAttribute(Negotiation.SESSION_ATTRIBUTE));
        }
        LocaleSource bean = localeSources.byName().get(source);
        return bean == null ? rules.read(source, facts) : rules.match(ask(source, () -> bean.locale(request)));
    }

    private static <T> @Nullable T ask(String name, Supplier<@Nullable T> source) {
        try {
            return source.get();
        } catch (RuntimeException e) {
            SourceBeans.failed(name, e);
            return null;
        }
    }

    private RequestFacts factsOf(HttpServletRequest request) {
        String uri = Objects.requireNonNullElse(request.getRequestURI(), "");
        String contextPath = uri.startsWith(request.getContextPath()) ? request.getContextPath() : "";
        Enumeration<String> languages = request.getHeaders(HttpHeaders.ACCEPT_LANGUAGE);
        return new RequestFacts(
                RequestFacts.origin(request.getScheme(), request.getServerName(), request.getServerPort()),
                contextPath,
                uri.substring(contextPath.length()),
                request.getQueryString(),
                cookie(request, rules.localeCookieName()),
                cookie(request, rules.zoneCookieName()),
                languages == null ? "" : String.join(",", Collections.list(languages)),
                request.isSecure());
    }

    private static @Nullable String cookie(HttpServletRequest request, String name) {
        Cookie cookie = WebUtils.getCookie(request, name);
        return cookie == null ? null : cookie.getValue();
    }

    private static Optional<LocaleResolver> findOwnResolver(ListableBeanFactory beans) {
        String name = DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME;
        return beans.containsBean(name) && !beans.isTypeMatch(name, CldrLocaleResolver.class)
                ? Optional.of(beans.getBean(name, LocaleResolver.class))
                : Optional.empty();
    }
}
