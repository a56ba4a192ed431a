package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class PlainAppTest {

    @Test
    void translatesWithNoWebServerAndNoThymeleaf() throws Exception {
        try (App app = App.start("plain-app", "--cldr.locales=en")) {
            assertThat(app.awaitOutput())
                    .contains("(v" + System.getProperty("boot.version") + ")")
                    .contains("known: [en, de, fr]")
                    .contains("default: Hello Kip! 1,234.5", "German: Hallo Kip! 1.234,5", "French: Billets")
                    .doesNotContain("WARN", "Exception");
        }
    }

    @Test
    void explainsABadProperty() throws Exception {
        try (App app = App.start("plain-app", "--cldr.locales=en,qq")) {
            assertThat(app.awaitOutput()).contains("APPLICATION FAILED TO START", "cldr.locales", "qq", "Action:");
        }
    }

    @Test
    void getsOnlyWhatItNeeds() throws Exception {
        String plainBoot = "spring-(boot(-autoconfigure|-jarmode-tools)?|aop|beans|context|core|expression|jcl)"
                + "|logback-.*|log4j-.*|.*slf4j.*|commons-logging|micrometer-(commons|observation)"
                + "|jakarta.annotation-api|snakeyaml|jspecify|i18n-spring-boot-starter";
        try (ZipFile jar = new ZipFile(App.jar("plain-app").toFile())) {
            List<String> added = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".jar"))
                    .map(name -> name.replaceAll("BOOT-INF/lib/|-\\d.*", ""))
                    .filter(name -> !name.matches(plainBoot))
                    .toList();
            assertThat(added).containsExactlyInAnyOrder("i18n-autoconfigure", "i18n-core", "icu4j", "jackson-core");
        }
    }
}
