package com.example;

import io.cldr4j.I18n;
import io.cldr4j.spring.servlet.LocaleSource;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;

@Configuration(proxyBeanMethods = false)
class Accounts {

    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        return http.authorizeHttpRequests(requests -> requests
                        .requestMatchers("/account").authenticated()
                        .requestMatchers("/admin").hasRole("ADMIN")
                        .anyRequest().permitAll())
                .httpBasic(basic -> basic.authenticationEntryPoint(
                        (request, response, failure) -> answer(response, 401, failure.getMessage())))
                .formLogin(form -> {})
                .exceptionHandling(handling -> handling.accessDeniedHandler(
                        (request, response, failure) -> answer(response, 403, I18n.t("Not for you"))))
                .csrf(csrf -> csrf.csrfTokenRepository(new CookieCsrfTokenRepository())
                        .ignoringRequestMatchers("/booking", "/actuator/**"))
                .build();
    }

    @Bean
    UserDetailsService users() {
        return new InMemoryUserDetailsManager(
                User.withUsername("amelie").password("{noop}secret").roles("USER").build());
    }

    @Bean
    LocaleSource profile() {
        return request -> {
            Authentication user = SecurityContextHolder.getContext().getAuthentication();
            return user != null && user.getName().equals("amelie") ? Locale.FRANCE : null;
        };
    }

    @Bean
    FilterRegistrationBean<Filter> gate() {
        FilterRegistrationBean<Filter> gate = new FilterRegistrationBean<>(
                (request, response, chain) -> answer((HttpServletResponse) response, 403, "closed"));
        gate.addUrlPatterns("/backstage/*", "/fr/backstage/*");
        return gate;
    }

    private static void answer(HttpServletResponse response, int status, String text) throws IOException {
        response.setStatus(status);
        response.setContentType("text/plain;charset=UTF-8");
        response.getWriter().write(text);
    }
}
