package com.example;

import io.cldr4j.Translator;
import io.cldr4j.spring.reactive.ReactiveLocaleSource;
import io.cldr4j.spring.web.RequestLocale;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.userdetails.MapReactiveUserDetailsService;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.web.server.SecurityWebFilterChain;
import reactor.core.publisher.Mono;

@Configuration(proxyBeanMethods = false)
class Accounts {

    @Bean
    SecurityWebFilterChain security(ServerHttpSecurity http, Translator translator) {
        return http.authorizeExchange(exchanges -> exchanges
                        .pathMatchers("/account").authenticated()
                        .pathMatchers("/admin").hasRole("ADMIN")
                        .anyExchange().permitAll())
                .httpBasic(basic -> basic.authenticationEntryPoint((exchange, failure) -> Mono.deferContextual(context -> {
                    Locale locale = context.get(RequestLocale.class).locale();
                    return refuse(exchange.getResponse(), translator.withLocale(locale).t("Sign in first"));
                })))
                .formLogin(form -> {})
                .csrf(ServerHttpSecurity.CsrfSpec::disable)
                .build();
    }

    @Bean
    MapReactiveUserDetailsService users() {
        return new MapReactiveUserDetailsService(
                User.withUsername("amelie").password("{noop}secret").roles("USER").build());
    }

    @Bean
    ReactiveLocaleSource profile() {
        return exchange -> exchange.getPrincipal()
                .filter(user -> user.getName().equals("amelie"))
                .map(user -> Locale.FRANCE);
    }

    private static Mono<Void> refuse(ServerHttpResponse response, String text) {
        response.setStatusCode(HttpStatus.UNAUTHORIZED);
        return response.writeWith(Mono.just(response.bufferFactory().wrap(text.getBytes(StandardCharsets.UTF_8))));
    }
}
