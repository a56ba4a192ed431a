package io.cldr4j.spring;

import java.util.List;
import org.springframework.http.HttpHeaders;

/** A response of Spring MVC or of WebFlux. */
public record Reply(int status, HttpHeaders headers, String body) {

    public List<String> header(String name) {
        return headers.getOrEmpty(name);
    }
}
