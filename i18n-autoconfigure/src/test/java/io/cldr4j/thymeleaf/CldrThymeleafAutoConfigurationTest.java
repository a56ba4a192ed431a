package io.cldr4j.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import io.cldr4j.spring.Fixtures;
import io.cldr4j.spring.internal.warmup.Rehearsal;
import jakarta.servlet.http.Cookie;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.AbstractApplicationContextRunner;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.thymeleaf.autoconfigure.ThymeleafAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.context.webflux.ReactiveDataDriverContextVariable;
import org.thymeleaf.spring6.expression.ThymeleafEvaluationContext;
import org.thymeleaf.templateresolver.StringTemplateResolver;
import reactor.core.publisher.Flux;

class CldrThymeleafAutoConfigurationTest {

    private static final Instant NOON = Instant.parse("2020-05-01T12:00:00Z");

    private final ApplicationContextRunner ownEngine =
            withViews(Fixtures.plain()).withBean("templateEngine", SpringTemplateEngine.class);

    private static <R extends AbstractApplicationContextRunner<R, ?, ?>> R withViews(R runner) {
        return runner.withConfiguration(
                        AutoConfigurations.of(ThymeleafAutoConfiguration.class, CldrThymeleafAutoConfiguration.class))
                .withPropertyValues(
                        "cldr.locales=en,de",
                        "cldr.catalogs.locations=classpath:thymeleaf/catalogs/",
                        "spring.messages.basename=thymeleaf/messages",
                        "spring.thymeleaf.prefix=classpath:/thymeleaf/views/");
    }

    private static String render(ApplicationContext context, String template) {
        return context.getBean(ITemplateEngine.class).process(template, new Context(Locale.GERMAN, Map.of("at", NOON)));
    }

    @Test
    void bootsEngineGetsTheDialectOnce() {
        withViews(Fixtures.plain())
                .run(context -> assertThat(
                                context.getBean(SpringTemplateEngine.class).getDialects())
                        .filteredOn(CldrDialect.class::isInstance)
                        .hasSize(1));
    }

    @Test
    void soDoesTheApplicationsOwnEngine() {
        ownEngine.run(context ->
                assertThat(render(context, "[(${#i18n.t('Hello')})]")).isEqualTo("Hallo"));
    }

    @Test
    void anEngineThatIsGivenTheDialectAgainStillWorks() {
        ownEngine.run(context -> {
            SpringTemplateEngine engine = context.getBean(SpringTemplateEngine.class);
            engine.addDialect(new CldrDialect(context.getBean(Cldr.class)));
            engine.setTemplateResolver(new StringTemplateResolver());
            assertThat(render(context, "[(${#i18n.t('Hello')})] <b i18n:t>Open</b> <i18n:number value=\"1000\"/>"))
                    .isEqualTo("Hallo <b>Geöffnet</b> 1.000");
        });
    }

    @Test
    void theRehearsalRendersWithoutTheApplicationsEngine() {
        ownEngine.run(context -> {
            Cldr scratch = Cldr.builder().locales("en").build();
            context.getBean(Rehearsal.class).rehearse(scratch);
            assertThat(context.getBean(SpringTemplateEngine.class).isInitialized())
                    .isFalse();
            assertThat(DialectRehearsal.render(scratch)).isEqualTo("<p>2 items</p><p>Jan 1, 1970</p>2 €2.00 2");
        });
    }

    @Test
    void backsOffForTheApplicationsDialect() {
        ownEngine
                .withBean(
                        CldrDialect.class, () -> new CldrDialect(Cldr.builder().build()))
                .run(context ->
                        assertThat(render(context, "[(${#i18n.t('Hello')})]")).isEqualTo("Hello"));
    }

    @Test
    void usesTheApplicationsFormatter() {
        Clock later = Clock.fixed(NOON.plusSeconds(7200), ZoneOffset.UTC);
        ownEngine
                .withBean(CldrFormatter.class, () -> Templates.CLDR.formatter().withClock(later))
                .run(context ->
                        assertThat(render(context, "[(${#i18n.relative(at)})]")).isEqualTo("vor 2 Stunden"));
    }

    @Test
    void isLeftOutWithoutThymeleaf() {
        Fixtures.plain()
                .withConfiguration(AutoConfigurations.of(CldrThymeleafAutoConfiguration.class))
                .withClassLoader(new FilteredClassLoader("org.thymeleaf"))
                .run(context -> assertThat(context).hasNotFailed().doesNotHaveBean("cldrDialect"));
    }

    @Test
    void aMessageExpressionTakesAMapOrAWholeNumber() {
        ownEngine.run(context -> assertThat(render(context, "[[#{greeting(${ {guest: 'Ana'} })}]], [[#{seats(1)}]]"))
                .isEqualTo("Guten Tag, Ana, 1 Platz"));
    }

    @Test
    void thymeleafsConversionFollowsTheThreadButTheDialectFollowsTheTemplate() {
        ownEngine.run(context -> {
            Map<String, Object> model = Map.of(
                    "day",
                    LocalDate.of(2020, 5, 1),
                    ThymeleafEvaluationContext.THYMELEAF_EVALUATION_CONTEXT_CONTEXT_VARIABLE_NAME,
                    new ThymeleafEvaluationContext(context, new DefaultFormattingConversionService()));
            LocaleContextHolder.setLocale(Locale.US);
            try {
                assertThat(context.getBean(ITemplateEngine.class)
                                .process("[[${{day}}]] [[${#i18n.date(day)}]]", new Context(Locale.GERMAN, model)))
                        .isEqualTo("5/1/20 01.05.2020");
            } finally {
                LocaleContextHolder.resetLocaleContext();
            }
        });
    }

    @Test
    void aServletViewHasTheRequestsLocaleZoneAndLinks() {
        withViews(Fixtures.servlet()).withBean(ServletPage.class).run(context -> {
            String page = Fixtures.mvc(context)
                    .perform(get(URI.create("/page?q=%22%3E'&lang=de")).cookie(new Cookie("cldr-zone", "Asia/Tokyo")))
                    .andReturn()
                    .getResponse()
                    .getContentAsString();
            assertGermanInTokyo(page);
            assertThat(page)
                    .contains("<a href=\"/page?q=%22%3E&#39;&amp;lang=en\" hreflang=\"en\"")
                    .contains("hreflang=\"x-default\" href=\"http://localhost/page?q=%22%3E&#39;\">");
        });
    }

    @Test
    void linksUseThePathPrefixAndSearchEnginesGetNoPseudoLocale() {
        withViews(Fixtures.servlet())
                .withPropertyValues("cldr.web.sources=path", "cldr.pseudo.enabled=true")
                .withBean(ServletPage.class)
                .run(context -> assertThat(Fixtures.mvc(context)
                                .perform(get("/de/page"))
                                .andReturn()
                                .getResponse()
                                .getContentAsString())
                        .contains("hreflang=\"en\" href=\"http://localhost/en/page\">", "<a href=\"/en-XA/page\"")
                        .doesNotContain("localhost/en-XA"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "64"})
    void aReactiveViewHasThemOnEveryThread(String chunkSize) {
        withViews(Fixtures.reactive())
                .withPropertyValues("spring.thymeleaf.reactive.max-chunk-size=" + chunkSize)
                .withBean(ReactivePage.class)
                .run(context -> {
                    String page = WebTestClient.bindToApplicationContext(context)
                            .configureClient()
                            .responseTimeout(Duration.ofMinutes(1))
                            .build()
                            .get()
                            .uri("/page")
                            .header("Accept-Language", "de")
                            .cookie("cldr-zone", "Asia/Tokyo")
                            .exchange()
                            .expectBody(String.class)
                            .returnResult()
                            .getResponseBody();
                    assertGermanInTokyo(page);
                    assertThat(page).contains("<a href=\"/page?lang=en\"");
                });
    }

    private static void assertGermanInTokyo(String page) {
        assertThat(page)
                .contains(
                        "<html lang=\"de\" dir=\"ltr\">",
                        "<h1 aria-label=\"Hallo\">Hallo</h1>",
                        ">21:00 Asia/Tokyo<",
                        ">1 Platz<",
                        ">1.200 Plätze<",
                        "aria-current=\"true\">Deutsch</a>");
    }

    @Controller
    static class ServletPage {

        @GetMapping("/page")
        String page(Model model) {
            model.addAttribute("when", NOON).addAttribute("rows", List.of(1, 1200));
            return "page";
        }
    }

    @Controller
    static class ReactivePage {

        @GetMapping("/page")
        String page(Model model) {
            Flux<Integer> rows = Flux.just(1, 1200).delayElements(Duration.ofMillis(1));
            model.addAttribute("when", NOON).addAttribute("rows", new ReactiveDataDriverContextVariable(rows, 1));
            return "page";
        }
    }
}
