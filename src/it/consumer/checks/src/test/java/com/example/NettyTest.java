package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NettyTest extends ShopChecks {

    NettyTest() {
        super("reactive-app", "Netty");
    }

    @Test
    void givesSpringSecuritysFiltersTheLocaleInReactorsContext() {
        assertThat(get("/account?lang=de", "Authorization", amelie("wrong"), LANGUAGE, "fr").body())
                .isEqualTo("Bitte zuerst anmelden");
    }
}
