package io.cldr4j.benchmarks;

import io.cldr4j.Cldr;
import io.cldr4j.thymeleaf.CldrThymeleafAutoConfiguration;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.support.StaticApplicationContext;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.util.FileSystemUtils;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.expression.ThymeleafEvaluationContext;
import org.thymeleaf.templateresolver.StringTemplateResolver;

/** Renders a German table of 100 rows as a Spring view does, with the dialect or with Spring's own means. */
public final class Pages {

    /** One row's data. */
    public record Row(String guest, BigDecimal price, LocalDate date) {}

    private final SpringTemplateEngine withDialect = engine();
    private final SpringTemplateEngine withoutDialect = engine();
    private final StaticApplicationContext application = new StaticApplicationContext();
    private final DefaultFormattingConversionService conversions = new DefaultFormattingConversionService();
    private final List<Row> rows;

    Pages() {
        Random random = new Random(1);
        rows = IntStream.range(0, 100)
                .mapToObj(i -> new Row(
                        "Guest " + i,
                        BigDecimal.valueOf(random.nextInt(500_000), 2),
                        LocalDate.of(2026, 1, 1).plusDays(random.nextInt(1_000))))
                .toList();
        // The starter gives the dialect to an engine that is a bean.
        AnnotationConfigApplicationContext beans = new AnnotationConfigApplicationContext();
        beans.registerBean(Cldr.class, Pages::backend);
        beans.registerBean(SpringTemplateEngine.class, () -> withDialect);
        beans.register(CldrThymeleafAutoConfiguration.class);
        beans.refresh();
        // Spring's fastest source: one look-up, and a MessageFormat that is built once.
        StaticMessageSource messages = new StaticMessageSource();
        messages.addMessage("booked", Locale.GERMANY, "Gebucht von {0}");
        withoutDialect.setTemplateEngineMessageSource(messages);
    }

    static String table(String cells) {
        return "<table><tr th:each=\"row : ${rows}\">" + cells.strip() + "</tr></table>";
    }

    /** Refuses a comparison of pages that do not say the same. */
    static void requireSame(String page, String other) {
        if (!page.equals(other)) {
            throw new IllegalStateException("The pages differ:\n" + page + "\n" + other);
        }
    }

    String withDialect(String template) {
        return render(withDialect, template);
    }

    String withoutDialect(String template) {
        return render(withoutDialect, template);
    }

    private String render(SpringTemplateEngine engine, String template) {
        Map<String, Object> model = Map.of(
                "rows",
                rows,
                ThymeleafEvaluationContext.THYMELEAF_EVALUATION_CONTEXT_CONTEXT_VARIABLE_NAME,
                new ThymeleafEvaluationContext(application, conversions));
        return engine.process(template, new Context(Locale.GERMANY, model));
    }

    private static SpringTemplateEngine engine() {
        StringTemplateResolver templates = new StringTemplateResolver();
        templates.setCacheable(true);
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setTemplateResolver(templates);
        return engine;
    }

    private static Cldr backend() {
        try {
            Path folder = Files.createTempDirectory("cldr4j-pages");
            Files.writeString(folder.resolve("de.json"), "{\"Booked by {guest}\": \"Gebucht von {guest}\"}");
            Cldr cldr = Cldr.builder().locales("en", "de").catalogs(folder).build();
            cldr.translator().withLocale(Locale.GERMANY).t("Booked by {guest}", "guest", "");
            FileSystemUtils.deleteRecursively(folder);
            return cldr;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
