package io.cldr4j.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;

/** The starter's beans, as an application gets them. */
final class Beans {

    private Beans() {}

    /** @param properties such as {@code cldr.locales=all} */
    static ApplicationContext start(String... properties) {
        return application(properties).run();
    }

    /** With the generated catalogs and bundles on the class path. */
    static ApplicationContext start(GeneratedCatalogs catalogs, String... properties) {
        try {
            ClassLoader loader =
                    new URLClassLoader(new URL[] {catalogs.root().toUri().toURL()}, Beans.class.getClassLoader());
            return application(properties)
                    .properties("spring.messages.basename=bundles/messages")
                    .resourceLoader(new DefaultResourceLoader(loader))
                    .run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static SpringApplicationBuilder application(String... properties) {
        return new SpringApplicationBuilder(Application.class)
                .web(WebApplicationType.NONE)
                .bannerMode(Banner.Mode.OFF)
                .properties("logging.level.root=error")
                .properties(properties);
    }

    @EnableAutoConfiguration
    static class Application {}
}
