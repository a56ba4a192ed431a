package com.example;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.reactive.WebFluxTest;
import org.springframework.context.annotation.Import;
import org.springframework.test.web.reactive.server.WebTestClient;

@WebFluxTest
@Import(Accounts.class)
class SliceTest {

    @Test
    void hasTheStartersBeans(@Autowired WebTestClient client) {
        WebTestClient patient = client.mutate().responseTimeout(Duration.ofMinutes(1)).build();
        patient.get().uri("/de/word").exchange().expectBody(String.class).isEqualTo("Warenkorb");
    }
}
