package io.cldr4j.spring.message;

import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.spring.Fixtures;
import io.cldr4j.testing.Prerequisites;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.util.StringUtils;

/** Compares every message of Spring Security's real bundles with what Spring's own message source makes of it. */
class SpringSecurityBundlesTest {

    private static final Object[] ARGUMENTS = {"first", 12345, "third"};

    @Test
    void agreesWithSpringExceptWhereSpringLosesText() throws Exception {
        Path folder = Prerequisites.publicFile("spring-security");
        ClassLoader loader = Fixtures.loader(folder);
        Set<String> keys = keysOf(folder.resolve("messages.properties"));
        List<Locale> locales = Arrays.stream(folder.toFile().listFiles())
                .map(File::getName)
                .filter(name -> name.startsWith("messages_"))
                .map(name -> StringUtils.parseLocale(name.replaceAll("messages_|\\.properties", "")))
                .toList();
        assertThat(locales).hasSize(19);
        assertThat(keys).hasSizeGreaterThan(40);

        ResourceBundleMessageSource utf8 = spring(loader, "UTF-8");
        // Portugal's file is not UTF-8, so Spring as Boot sets it up shows U+FFFD in it.
        ResourceBundleMessageSource latin1 = spring(loader, "ISO-8859-1");
        Set<String> portugal = keysOf(folder.resolve("messages_pt_PT.properties"));

        Fixtures.plain()
                .withClassLoader(loader)
                .withPropertyValues("spring.messages.basename=messages")
                .run(ours -> {
                    int repaired = 0;
                    for (Locale locale : locales) {

                        for (String key : keys) {
                            // Where Portugal's file has a gap, Spring shows English and CLDR goes on to Portuguese.
                            boolean gap = locale.getCountry().equals("PT") && !portugal.contains(key);
                            ResourceBundleMessageSource spring =
                                    locale.getCountry().equals("PT") && !gap ? latin1 : utf8;
                            Locale written = gap ? Locale.forLanguageTag("pt-BR") : locale;
                            String raw = spring.getMessage(key, null, written);
                            assertThat(ours.getMessage(key, null, locale))
                                    .as("%s in %s", key, locale)
                                    .isEqualTo(raw);

                            String doubled = raw.replaceAll("''?", "''");
                            repaired += doubled.equals(raw) ? 0 : 1;
                            String expected = doubled.equals(raw)
                                    ? spring.getMessage(key, ARGUMENTS, written)
                                    : spring.getMessage("none", ARGUMENTS, doubled, locale);
                            assertThat(ours.getMessage(key, ARGUMENTS, locale))
                                    .as("%s in %s", key, locale)
                                    .isEqualTo(expected);
                        }
                    }
                    assertThat(repaired)
                            .as("messages whose lone apostrophes Spring drops")
                            .isPositive();
                });
    }

    private static Set<String> keysOf(Path file) throws IOException {
        return PropertiesLoaderUtils.loadProperties(new FileSystemResource(file))
                .stringPropertyNames();
    }

    private static ResourceBundleMessageSource spring(ClassLoader loader, String encoding) {
        ResourceBundleMessageSource spring = new ResourceBundleMessageSource();
        spring.setBundleClassLoader(loader);
        spring.setBasename("messages");
        spring.setDefaultEncoding(encoding);
        spring.setFallbackToSystemLocale(false);
        return spring;
    }
}
