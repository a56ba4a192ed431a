package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TomcatTest extends ShopChecks {

    TomcatTest() {
        super("servlet-app", "Tomcat");
    }

    @Test
    void givesSpringSecuritysOwnMessagesTheNegotiatedLocale() {
        assertThat(get("/account?lang=de", "Authorization", amelie("wrong"), LANGUAGE, "fr").body())
                .isEqualTo("Ungültige Anmeldedaten");
    }

    @Test
    void refusesInTheLanguageOfTheUsersProfile() {
        assertThat(get("/admin", "Authorization", amelie("secret"), LANGUAGE, "de").body()).isEqualTo("Accès interdit");
    }

    @Test
    void letsNoPrefixLeadAroundAFiltersUrlPattern() {
        assertThat(get("/backstage").body()).isEqualTo("closed");
        assertThat(get("/fr/backstage").body()).isEqualTo("closed");
        assertThat(get("/de/backstage").statusCode()).isEqualTo(404);
    }

    @Test
    void keepsSecurityCookiesValidUnderEveryPrefix() {
        assertThat(get("/de/login").headers().allValues("Set-Cookie"))
                .filteredOn(cookie -> cookie.startsWith("XSRF-TOKEN="))
                .singleElement()
                .asString()
                .contains("Path=/")
                .doesNotContain("Path=/de");
    }
}
