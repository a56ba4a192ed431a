package io.cldr4j.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cldr4j.spring.backend.CldrAutoConfiguration;
import io.cldr4j.spring.form.CldrFormAutoConfiguration;
import io.cldr4j.spring.message.CldrMessageSourceAutoConfiguration;
import io.cldr4j.spring.reactive.CldrWebFluxAutoConfiguration;
import io.cldr4j.spring.scope.CldrScopeAutoConfiguration;
import io.cldr4j.spring.servlet.CldrWebMvcAutoConfiguration;
import io.cldr4j.spring.validation.CldrValidationAutoConfiguration;
import jakarta.servlet.Filter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.validation.autoconfigure.ValidationAutoConfiguration;
import org.springframework.boot.webflux.autoconfigure.WebFluxAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

/** Application contexts over the catalogs in {@code src/test/resources/shop}, and files made for one test. */
public final class Fixtures {

    public static final String[] SHOP = {
        "cldr.catalogs.locations=classpath:shop/i18n/", "spring.messages.basename=shop/messages", "cldr.time-zone=UTC"
    };

    private static final Class<?>[] COMMON = {
        MessageSourceAutoConfiguration.class,
        CldrAutoConfiguration.class,
        CldrMessageSourceAutoConfiguration.class,
        CldrScopeAutoConfiguration.class,
        CldrValidationAutoConfiguration.class,
        CldrFormAutoConfiguration.class,
        CldrWebMvcAutoConfiguration.class,
        CldrWebFluxAutoConfiguration.class
    };

    private Fixtures() {}

    public static ApplicationContextRunner plain() {
        return new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(COMMON))
                .withPropertyValues(SHOP);
    }

    public static WebApplicationContextRunner servlet() {
        return new WebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(COMMON))
                .withConfiguration(
                        AutoConfigurations.of(WebMvcAutoConfiguration.class, ValidationAutoConfiguration.class))
                .withPropertyValues(SHOP);
    }

    public static ReactiveWebApplicationContextRunner reactive() {
        return new ReactiveWebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(COMMON))
                .withConfiguration(
                        AutoConfigurations.of(WebFluxAutoConfiguration.class, ValidationAutoConfiguration.class))
                .withPropertyValues(SHOP);
    }

    public static MockMvc mvc(WebApplicationContext context) {
        return MockMvcBuilders.webAppContextSetup(context)
                .addFilters(
                        context.getBeanProvider(Filter.class).orderedStream().toArray(Filter[]::new))
                .build();
    }

    /** A PO file of source texts and translations in turn. */
    public static String po(String... texts) {
        StringBuilder file = new StringBuilder();
        for (int i = 0; i < texts.length; i += 2) {
            file.append("msgid \"%s\"\nmsgstr \"%s\"\n\n".formatted(texts[i], texts[i + 1]));
        }
        return file.toString();
    }

    public static Path folder(Path folder, Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        return folder;
    }

    public static Path jar(Path jar, Map<String, String> files) throws IOException {
        Set<String> folders = new HashSet<>();
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                String name = file.getKey();
                for (int slash = name.indexOf('/'); slash > 0; slash = name.indexOf('/', slash + 1)) {
                    if (folders.add(name.substring(0, slash + 1))) {
                        out.putNextEntry(new JarEntry(name.substring(0, slash + 1)));
                    }
                }
                out.putNextEntry(new JarEntry(name));
                out.write(file.getValue().getBytes(UTF_8));
            }
        }
        return jar;
    }

    public static ClassLoader loader(Path... roots) {
        List<URL> urls = new ArrayList<>();
        try {
            for (Path root : roots) {
                urls.add(root.toUri().toURL());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new URLClassLoader(urls.toArray(URL[]::new), Fixtures.class.getClassLoader());
    }
}
