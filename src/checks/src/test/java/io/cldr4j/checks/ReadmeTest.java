package io.cldr4j.checks;

import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.I18n;
import io.cldr4j.testing.CatalogFiles;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.Context;

/** Builds an application from the README's first screen. */
class ReadmeTest {

    @TempDir
    Path folder;

    @EnableAutoConfiguration
    static class Application {}

    @Test
    void theDependencyIsThisVersionOfTheStarter() throws IOException {
        String dependency = block("xml").replaceAll("</?dependency>|\\s", "");
        String pom = Files.readString(Project.ROOT.resolve("i18n-spring-boot-starter/pom.xml"));

        assertThat(dependency.split("(?<=>)(?=<[^/])")).hasSize(3).allMatch(pom::contains);
    }

    @Test
    void theYamlTheTemplateAndTheServiceWork() throws Exception {
        CatalogFiles.write(folder, "application.yml", block("yaml"));
        CatalogFiles.write(folder, "templates/page.html", block("html"));
        CatalogFiles.po(folder.resolve("i18n"), "de", "Hello {guest}!", "Hallo {guest}!");
        String imports = "import io.cldr4j.*; import java.math.*; import org.springframework.stereotype.*;\n";
        Path source = CatalogFiles.write(folder, "Receipts.java", imports + block("java"));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-encoding", "UTF-8", source.toString()))
                .isZero();

        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Thread.currentThread().setContextClassLoader(loader);
            Class<?> receipts = loader.loadClass("Receipts");
            SpringApplication application =
                    new SpringApplication(new DefaultResourceLoader(loader), Application.class, receipts);
            try (ConfigurableApplicationContext context = application.run("--spring.main.web-application-type=none")) {
                Map<String, Object> model = Map.of("user", Map.of("name", "Kip"));
                assertThat(context.getBean(ITemplateEngine.class).process("page", new Context(Locale.GERMAN, model)))
                        .contains(">Hallo Kip!<");

                I18n.setLocale(Locale.GERMAN);
                Object total = receipts.getMethod("total", BigDecimal.class)
                        .invoke(context.getBean(receipts), new BigDecimal("1234.5"));
                assertThat(block("java")).contains(total.toString().replace('\u00a0', ' ') + " in German");
            }
        } finally {
            I18n.setLocale(null);
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    private static String block(String language) throws IOException {
        Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Project.ROOT.resolve("README.md")));
        assertThat(block.find()).as("A block of %s", language).isTrue();
        return block.group(1);
    }
}
