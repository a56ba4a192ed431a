package io.cldr4j.thymeleaf;

import io.cldr4j.Cldr;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.linkbuilder.StandardLinkBuilder;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.AbstractConfigurableTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;
import org.thymeleaf.templateresource.StringTemplateResource;

/** A template engine with the dialect and the test catalogs, whose templates are strings. It renders in German. */
final class Templates {

    static final Cldr CLDR = Cldr.builder()
            .locales("en", "de", "ar")
            .timeZone(ZoneOffset.UTC)
            .catalogs(catalogs(), catalogs().resolveSibling("arabic"))
            .build();

    private final SpringTemplateEngine engine = new SpringTemplateEngine();
    private final Map<String, String> sources = new HashMap<>();
    private final Map<String, Object> model = new HashMap<>();
    private Locale locale = Locale.GERMAN;

    Templates() {
        this(new CldrDialect(CLDR));
    }

    Templates(CldrDialect dialect) {
        this(dialect, true);
    }

    /** With an engine that is no bean, so that the starter does not see it. */
    static Templates handMade() {
        return new Templates(new CldrDialect(CLDR), false);
    }

    private Templates(CldrDialect dialect, boolean isBean) {
        engine.addDialect(dialect);
        if (isBean) {
            new TemplateEnginePostProcessor(new DefaultListableBeanFactory())
                    .postProcessAfterInitialization(engine, "engine");
        }
        engine.setTemplateResolver(new AbstractConfigurableTemplateResolver() {
            @Override
            protected ITemplateResource computeTemplateResource(
                    IEngineConfiguration configuration,
                    String owner,
                    String template,
                    String resourceName,
                    String encoding,
                    Map<String, Object> attributes) {
                return new StringTemplateResource(sources.get(template));
            }
        });
        engine.setLinkBuilder(new StandardLinkBuilder() {
            @Override
            protected String computeContextPath(IExpressionContext context, String base, Map<String, Object> query) {
                return "";
            }
        });
    }

    static Path catalogs() {
        try {
            return Path.of(Templates.class.getResource("/thymeleaf/catalogs").toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    SpringTemplateEngine engine() {
        return engine;
    }

    Templates with(String variable, Object value) {
        model.put(variable, value);
        return this;
    }

    Templates in(Locale locale) {
        this.locale = locale;
        return this;
    }

    Templates add(String name, String source) {
        sources.put(name, source);
        return this;
    }

    /** Renders the source, in the mode that the name's extension stands for. */
    String render(String name, String source) {
        engine.clearTemplateCache();
        return add(name, source).renderAgain(name);
    }

    String renderAgain(String name) {
        return engine.process(name, new Context(locale, model));
    }

    String html(String source) {
        return render("page.html", source);
    }

    /** The unescaped value of a SpEL expression. */
    String value(String expression) {
        return render("value.txt", "[(${" + expression + "})]");
    }
}
