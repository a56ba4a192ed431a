package io.cldr4j.spring.reactive;

import io.cldr4j.spring.negotiation.ResponseHeaders;
import io.cldr4j.spring.negotiation.Sources;
import io.cldr4j.spring.scope.ThreadLocale;
import io.cldr4j.spring.web.RequestLocale;
import java.util.List;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseCookie;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.resource.ResourceWebHandler;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Negotiates the locale before Spring Security's filters, and puts it into Reactor's context. */
final class LocaleWebFilter implements WebFilter, Ordered {

    /** Spring Security is at -100. */
    private static final int ORDER = -104;

    private final ReactiveNegotiation negotiation;
    private final boolean reload;

    LocaleWebFilter(ReactiveNegotiation negotiation, boolean reload) {
        this.negotiation = negotiation;
        this.reload = reload;
    }

    @Override
    public int getOrder() {
        return ORDER;
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        if (!reload) {
            return negotiate(exchange, chain);
        }
        return Mono.fromRunnable(negotiation.rules().cldr().translations()::reloadIfChanged)
                .subscribeOn(Schedulers.boundedElastic())
                .then(Mono.defer(() -> negotiate(exchange, chain)));
    }

    private Mono<Void> negotiate(ServerWebExchange original, WebFilterChain chain) {
        ExchangeLocale locale = negotiation.of(original);
        ServerWebExchange exchange = enter(locale.prefix(), original);
        boolean session = locale.isNegotiated() && negotiation.rules().uses(Sources.SESSION);
        Mono<Void> asked = session ? exchange.getSession().doOnNext(locale::use).then() : Mono.empty();
        if (session || negotiation.hasSourceBeans()) {
            asked = asked.then(Mono.defer(() -> negotiation.ask(exchange)));
        }
        ThreadLocale thread = ThreadLocale.of(negotiation.rules().cldr(), locale);
        Mono<Void> handled = Mono.defer(() -> {
            if (locale.isNegotiated()) {
                locale.rememberUrlChoice();
                exchange.getResponse().beforeCommit(() -> Mono.fromRunnable(() -> writeHeaders(original, locale)));
            }
            return chain.filter(exchange);
        });
        return asked.then(BoundPublisher.mono(handled, thread))
                .doOnError(failure -> keepPrefixOnErrorPage(locale.prefix(), original))
                .contextWrite(
                        context -> context.put(RequestLocale.class, locale).put(ThreadLocale.KEY, thread));
    }

    /** Counts a locale prefix as part of the context path, so that handlers do not see it and links keep it. */
    private static ServerWebExchange enter(String prefix, ServerWebExchange exchange) {
        if (prefix.isEmpty()) {
            return exchange;
        }
        ServerHttpRequest request = exchange.getRequest();
        String contextPath = request.getPath().contextPath().value() + prefix;
        ServerHttpRequest.Builder prefixed = request.mutate().contextPath(contextPath);
        if (request.getPath().value().equals(contextPath)) {
            prefixed.path(contextPath + "/");
        }
        return exchange.mutate().request(prefixed.build()).build();
    }

    /** An error page is rendered outside the filters, with the exchange as it was before them. */
    private static void keepPrefixOnErrorPage(String prefix, ServerWebExchange original) {
        String root = original.getRequest().getPath().contextPath().value();
        if (!prefix.isEmpty()) {
            original.addUrlTransformer(url -> url.startsWith(root + "/") && !url.startsWith("//")
                    ? root + prefix + url.substring(root.length())
                    : url);
        }
    }

    private void writeHeaders(ServerWebExchange exchange, ExchangeLocale locale) {
        ServerHttpResponse response = exchange.getResponse();
        String prefix = locale.prefix();
        if (!prefix.isEmpty()) {
            String contextPath = exchange.getRequest().getPath().contextPath().value();
            response.getCookies()
                    .values()
                    .forEach(cookies -> cookies.replaceAll(cookie -> cookie.mutate()
                            .path(ResponseHeaders.cookiePath(cookie.getPath(), contextPath, prefix))
                            .build()));
        }
        ResponseCookie cookie = locale.cookie();
        if (cookie != null) {
            response.addCookie(cookie);
        }
        if (isStaticFile(exchange)) {
            return;
        }
        HttpHeaders headers = response.getHeaders();
        if (headers.getFirst(HttpHeaders.CONTENT_LANGUAGE) == null) {
            headers.set(HttpHeaders.CONTENT_LANGUAGE, ResponseHeaders.contentLanguage(locale.locale()));
        }
        List<String> vary = ResponseHeaders.notYetIn(headers.getVary(), negotiation.vary(locale.localeSource()));
        if (!vary.isEmpty()) {
            headers.add(HttpHeaders.VARY, String.join(", ", vary));
        }
    }

    /** A static file is the same in every locale, and {@code Vary} would keep caches from sharing it. */
    private static boolean isStaticFile(ServerWebExchange exchange) {
        HttpStatusCode status = exchange.getResponse().getStatusCode();
        return (status == null || !status.isError())
                && exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof ResourceWebHandler;
    }
}
