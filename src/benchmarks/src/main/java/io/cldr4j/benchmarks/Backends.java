package io.cldr4j.benchmarks;

import io.cldr4j.Cldr;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import org.springframework.context.support.ResourceBundleMessageSource;

/** Ours and Spring's, over the same generated messages. */
final class Backends {

    private Backends() {}

    static Cldr cldr4j(GeneratedCatalogs catalogs) {
        return Cldr.builder().catalogs(catalogs.root().resolve("i18n")).build();
    }

    static ResourceBundleMessageSource spring(GeneratedCatalogs catalogs) {
        try {
            ResourceBundleMessageSource source = new ResourceBundleMessageSource();
            source.setBundleClassLoader(
                    new URLClassLoader(new URL[] {catalogs.root().toUri().toURL()}));
            source.setBasename("bundles/messages");
            source.setDefaultEncoding("UTF-8");
            return source;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
