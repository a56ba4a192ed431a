package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT, properties = "server.address=127.0.0.1")
class ShopTest {

    @Value("${local.server.port}")
    int port;

    @Test
    void servesTheLibrarysTextsTranslated() throws Exception {
        assertThat(page("de")).contains("Karten", "Noch 3 Plätze", "Sitzplan von <b>Seats</b>");
        assertThat(page("en")).contains("Tickets", "3 seats left", "Seating by <b>Seats</b>");
    }

    private String page(String language) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port))
                .header("Accept-Language", language)
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body();
    }
}
