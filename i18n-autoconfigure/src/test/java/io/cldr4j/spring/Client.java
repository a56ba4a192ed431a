package io.cldr4j.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.Cookie;
import java.net.URI;
import java.net.URLDecoder;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.test.web.reactive.server.EntityExchangeResult;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.web.context.WebApplicationContext;
import reactor.core.publisher.Mono;

/** Sends mock requests to either web stack, in one session. Headers are names and values in turn. */
public abstract class Client {

    public static Client of(ApplicationContext context) {
        return context instanceof WebApplicationContext servlet ? new Servlet(servlet) : new Reactive(context);
    }

    public Reply get(String uri, String... headers) {
        return send(HttpMethod.GET, URI.create(uri), null, headers);
    }

    /** Posts one form field, or a text if there is no equals sign. */
    public Reply post(String uri, String form, String... headers) {
        return send(HttpMethod.POST, URI.create(uri), form, headers);
    }

    /** Whether the server keeps a session for this client. */
    public abstract boolean hasSession();

    abstract Reply send(HttpMethod method, URI uri, String form, String[] headers);

    private static final class Servlet extends Client {

        private final MockMvc mvc;
        private MockHttpSession session;

        Servlet(WebApplicationContext context) {
            this.mvc = Fixtures.mvc(context);
        }

        @Override
        public boolean hasSession() {
            return session != null;
        }

        @Override
        Reply send(HttpMethod method, URI uri, String form, String[] headers) {
            MockHttpServletRequestBuilder request =
                    MockMvcRequestBuilders.request(method, uri).secure("https".equals(uri.getScheme()));
            for (int i = 0; i < headers.length; i += 2) {
                if (headers[i].equals("Cookie")) {
                    String[] cookie = headers[i + 1].split("=", 2);
                    request.cookie(new Cookie(cookie[0], cookie[1]));
                } else {
                    request.header(headers[i], headers[i + 1]);
                }
            }
            if (form != null) {
                String[] field = form.split("=", 2);
                request.param(field[0], URLDecoder.decode(field[1], UTF_8));
            }
            try {
                MvcResult result = mvc.perform(session == null ? request : request.session(session))
                        .andReturn();
                if (result.getRequest().isAsyncStarted()) {
                    result = mvc.perform(MockMvcRequestBuilders.asyncDispatch(result))
                            .andReturn();
                }
                session = (MockHttpSession) result.getRequest().getSession(false);
                MockHttpServletResponse response = result.getResponse();
                HttpHeaders sent = new HttpHeaders();
                response.getHeaderNames().forEach(name -> sent.put(name, List.copyOf(response.getHeaders(name))));
                return new Reply(response.getStatus(), sent, response.getContentAsString(UTF_8));
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private static final class Reactive extends Client {

        private final WebTestClient client;
        private String session;

        Reactive(ApplicationContext context) {
            this.client = WebTestClient.bindToApplicationContext(context)
                    .configureClient()
                    .responseTimeout(Duration.ofMinutes(1))
                    .build();
        }

        @Override
        public boolean hasSession() {
            return session != null;
        }

        @Override
        Reply send(HttpMethod method, URI uri, String form, String[] headers) {
            WebTestClient.RequestBodySpec request = client.method(method).uri(uri);
            for (int i = 0; i < headers.length; i += 2) {
                if (headers[i].equals("Cookie")) {
                    String[] cookie = headers[i + 1].split("=", 2);
                    request.cookie(cookie[0], cookie[1]);
                } else {
                    request.header(headers[i], headers[i + 1]);
                }
            }
            if (session != null) {
                request.cookie("SESSION", session);
            }
            if (form != null) {
                // The body arrives later and on another thread, as it does from a network.
                request.contentType(form.contains("=") ? MediaType.APPLICATION_FORM_URLENCODED : MediaType.TEXT_PLAIN)
                        .body(Mono.just(form).delayElement(Duration.ofMillis(20)), String.class);
            }
            EntityExchangeResult<byte[]> result =
                    request.exchange().expectBody().returnResult();
            HttpHeaders sent = new HttpHeaders();
            result.getResponseHeaders().forEach((name, values) -> sent.put(name, List.copyOf(values)));
            if (result.getResponseCookies().containsKey("SESSION")) {
                session = result.getResponseCookies().getFirst("SESSION").getValue();
            }
            String body = new String(Objects.requireNonNullElse(result.getResponseBody(), new byte[0]), UTF_8);
            return new Reply(result.getStatus().value(), sent, body);
        }
    }
}
