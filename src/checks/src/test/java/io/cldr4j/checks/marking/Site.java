package io.cldr4j.checks.marking;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cldr4j.Cldr;
import io.cldr4j.thymeleaf.CldrDialect;
import io.cldr4j.tools.internal.check.CheckOptions;
import io.cldr4j.tools.internal.classpath.ClassPathEntry;
import io.cldr4j.tools.internal.command.Commands;
import io.cldr4j.tools.internal.command.Console;
import io.cldr4j.tools.internal.command.Reporting;
import io.cldr4j.tools.internal.command.Strictness;
import io.cldr4j.tools.internal.extract.Sources;
import io.cldr4j.tools.internal.project.Project;
import io.cldr4j.tools.internal.project.ProjectOptions;
import io.cldr4j.tools.internal.report.Finding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.linkbuilder.StandardLinkBuilder;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.expression.ThymeleafEvaluationContext;
import org.thymeleaf.templateresolver.FileTemplateResolver;

/** A resource folder with templates, which the commands work on and Thymeleaf renders. */
final class Site {

    public record Person(String name, int born, Person boss) {}

    private final Path resources;
    private final Path templates;

    Site(Path resources) {
        this.resources = resources;
        this.templates = resources.resolve("templates");
    }

    Site write(String path, String content) {
        try {
            Files.createDirectories(resources.resolve(path).getParent());
            Files.writeString(resources.resolve(path), content);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String read(String path) {
        try {
            return Files.readString(resources.resolve(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives what is left. */
    List<Finding> mark() {
        Output output = new Output();
        new Commands(output).mark(project(), List.of(templates), false);
        return output.findings;
    }

    List<Finding> extract() {
        Output output = new Output();
        new Commands(output).extract(project(), sources(), Strictness.of(List.of(), true));
        return output.findings;
    }

    List<Finding> check(boolean unmarked) {
        Output output = new Output();
        new Commands(output)
                .check(
                        project(),
                        sources(),
                        unmarked ? List.of(templates) : List.of(),
                        CheckOptions.of("en", 0),
                        Strictness.of(List.of(), true),
                        new Reporting(true, false, null));
        return output.findings;
    }

    /** Renders a template by its name, with the catalogs as they are now. */
    BiFunction<String, Locale, String> renderer() {
        var builder = Cldr.builder().locales("en", "de");
        if (Files.isDirectory(resources.resolve("i18n"))) {
            builder.catalogs(resources.resolve("i18n"));
        }
        FileTemplateResolver resolver = new FileTemplateResolver();
        resolver.setPrefix(templates + "/");
        resolver.setSuffix(".html");
        resolver.setCharacterEncoding(UTF_8.name());
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setTemplateResolver(resolver);
        engine.setLinkBuilder(new StandardLinkBuilder() {
            @Override
            protected String computeContextPath(IExpressionContext context, String base, Map<String, Object> query) {
                return "";
            }
        });
        engine.addDialect(new CldrDialect(builder.build()));
        Map<String, Object> model = model();
        return (name, locale) -> engine.process(name, new Context(locale, model));
    }

    private static Map<String, Object> model() {
        Map<String, Object> model = new HashMap<>();
        model.put("user", new Person("O'Neil <&> {x} [[1]]", 1984, null));
        model.put("count", 1234567);
        model.put("price", new BigDecimal("1234.50000"));
        model.put("day", LocalDate.of(2024, 2, 29));
        model.put("weekday", DayOfWeek.MONDAY);
        model.put("items", List.of(1000, 2000));
        model.put("one", List.of("only"));
        model.put("map", Map.of("a", 1000));
        model.put("yes", true);
        model.put("no", false);
        model.put("blank", " ");
        model.put("nothing", null);
        // As in Spring MVC, where SpEL has the application's converters.
        model.put(
                ThymeleafEvaluationContext.THYMELEAF_EVALUATION_CONTEXT_CONTEXT_VARIABLE_NAME,
                new ThymeleafEvaluationContext(
                        new GenericApplicationContext(), new DefaultFormattingConversionService()));
        return model;
    }

    private Project project() {
        return new ProjectOptions(null, resources, List.of(), null).open();
    }

    private Sources sources() {
        return new Sources(List.of(), List.of(new ClassPathEntry(templates, "", true)), List.of());
    }

    private static final class Output implements Console {

        private final List<Finding> findings = new ArrayList<>();

        @Override
        public void step(String current) {}

        @Override
        public void result(String line) {}

        @Override
        public void warning(String line) {
            throw new AssertionError(line);
        }

        @Override
        public void finding(Finding finding) {
            findings.add(finding);
        }
    }
}
