package io.cldr4j.checks.calls;

import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.tools.internal.check.Check;
import io.cldr4j.tools.internal.check.CheckOptions;
import io.cldr4j.tools.internal.classpath.ClassPathEntry;
import io.cldr4j.tools.internal.extract.Sources;
import io.cldr4j.tools.internal.project.ProjectOptions;
import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.report.Progress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;

/** A project in a temporary folder, which is both started and checked. */
final class RunningShop {

    private static final String CONFIGURATION = """
            spring.main.banner-mode: "off"
            logging.level.root: "off"
            cldr:
              formats:
                number.price: {currency: EUR}
                date.ticket: {skeleton: MMMEd}
                time.clock: {pattern: "HH:mm"}
                dateTime.stamp: {skeleton: yMd}
            ---
            spring.config.activate.on-profile: shop
            cldr.formats.relative.terse.format: narrow
            """;

    private static final String BUNDLE = """
            cart.items={count, plural, one {# item} other {# items}}
            pair={0} and {1}
            bye=Bye {guest}
            files={0,choice,1#One, {1}|1<Several}
            invoice={0,number,INV-0000}
            stock={0, plural, =-1 {{1, select, true {{2}} other {Any}}} other {{2}}}
            style=Use {color: red}
            shop=Our shop
            size.good=At least {min}
            size.bad=At least {minimum}
            """;

    private static final String PARTS = """
            <p th:fragment="card(args)" i18n:t i18n:args="${args}">Bye {guest}</p>
            <div th:fragment="frame(body)"><p th:replace="${body}"></p></div>
            """;

    private final Path folder;

    RunningShop(Path folder) throws IOException {
        this.folder = folder;
        write("resources/application.yml", CONFIGURATION);
        write("resources/messages.properties", BUNDLE);
        write("resources/templates/parts.html", PARTS);
        write("java/shop/Shop.java", resource("Shop.java"));
    }

    static String resource(String name) throws IOException {
        try (InputStream in = RunningShop.class.getResourceAsStream("/calls/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The lines of a resource, without its comments. */
    static List<String> cases(String name) throws IOException {
        return resource(name).lines().filter(line -> !line.startsWith("#")).toList();
    }

    void write(String name, String text) throws IOException {
        Path file = folder.resolve("src/main").resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    void compile() throws IOException {
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-encoding", "UTF-8", "-d", classes().toString()));
        arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
        try (Stream<Path> files = Files.list(folder.resolve("src/main/java/shop"))) {
            files.forEach(file -> arguments.add(file.toString()));
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new));
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    }

    ConfigurableApplicationContext start(Path jar) throws IOException, ClassNotFoundException {
        URL[] roots = {
            classes().toUri().toURL(), resources().toUri().toURL(), jar.toUri().toURL()
        };
        ClassLoader loader = new URLClassLoader(roots, getClass().getClassLoader());
        return new SpringApplicationBuilder(new DefaultResourceLoader(loader), loader.loadClass("shop.Shop"))
                .web(WebApplicationType.NONE)
                .profiles("shop")
                .run();
    }

    /** The findings with the application's classes and these further entries on the class path. */
    List<Finding> check(ClassPathEntry... others) {
        Sources sources = new Sources(
                Stream.concat(Stream.of(new ClassPathEntry(classes(), "", true)), Stream.of(others))
                        .toList(),
                List.of(new ClassPathEntry(resources().resolve("templates"), "", true)),
                List.of());
        return Check.run(
                new ProjectOptions(null, resources(), List.of(), null).open(),
                sources,
                CheckOptions.of("en", 0),
                Progress.SILENT);
    }

    private Path classes() {
        return folder.resolve("classes");
    }

    private Path resources() {
        return folder.resolve("src/main/resources");
    }
}
