package io.cldr4j.spring.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.spring.Fixtures;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class LocaleFilterTest {

    @ParameterizedTest
    @CsvSource({
        "/de/cart, /shop/de/cart, /cart",
        "/de, /shop/de/, /",
        // After a forward or an error dispatch the server's path has no prefix.
        "/error, /shop/de/error, /error",
        "/deals, /shop/de/deals, /deals"
    })
    void presentsThePrefixAsPartOfTheContextPath(String path, String uri, String servletPath) {
        PrefixedRequest request = new PrefixedRequest(request(path), "/de");
        assertThat(request.getContextPath()).isEqualTo("/shop/de");
        assertThat(request.getRequestURI()).isEqualTo(uri);
        assertThat(request.getRequestURL()).hasToString("http://localhost" + uri);
        assertThat(request.getServletPath()).isEqualTo(servletPath);
    }

    @Test
    void opensNoWayIntoWebInf() {
        Fixtures.servlet().withPropertyValues("cldr.web.sources=path").run(context -> {
            MockFilterChain chain = new MockFilterChain();
            context.getBean(LocaleFilter.class)
                    .doFilter(request("/de/WEB-INF/web.xml"), new MockHttpServletResponse(), chain);
            assertThat(((HttpServletRequest) chain.getRequest()).getServletPath())
                    .isEqualTo("/de/WEB-INF/web.xml");
        });
    }

    @Test
    void bindsALocaleContextThatOutlivesTheRequest() {
        LocaleSource needsTheRequest = request -> (Locale) request.getAttribute("wanted");
        Fixtures.servlet().withBean(LocaleSource.class, () -> needsTheRequest).run(context -> {
            MockHttpServletRequest request = request("/cart");
            request.setAttribute("wanted", Locale.GERMAN);
            List<LocaleContext> kept = new ArrayList<>();
            context.getBean(LocaleFilter.class)
                    .doFilter(
                            request,
                            new MockHttpServletResponse(),
                            (in, out) -> kept.add(LocaleContextHolder.getLocaleContext()));
            request.clearAttributes();
            assertThat(kept.get(0).getLocale()).isEqualTo(Locale.GERMAN);
        });
    }

    private static MockHttpServletRequest request(String path) {
        MockHttpServletRequest request = new MockHttpServletRequest("GET", "/shop" + path);
        request.setContextPath("/shop");
        request.setServletPath(path);
        return request;
    }
}
