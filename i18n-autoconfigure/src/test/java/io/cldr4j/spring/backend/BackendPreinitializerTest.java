package io.cldr4j.spring.backend;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.cldr4j.Cldr;
import io.cldr4j.spring.Fixtures;
import io.cldr4j.spring.internal.warmup.Rehearsal;
import io.cldr4j.translation.TranslationListener;
import io.cldr4j.translation.TranslationProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

class BackendPreinitializerTest {

    private final List<String> rehearsed = new ArrayList<>();
    private final List<TranslationProblem> problems = new ArrayList<>();
    private final ApplicationContextRunner runner = Fixtures.plain()
            .withBean(TranslationListener.class, () -> problems::add)
            .withBean(
                    Rehearsal.class,
                    () -> scratch -> rehearsed.add(
                            scratch.translator().withLocale(Locale.ENGLISH).t(Rehearsal.MESSAGE, "n", 1)));

    @BeforeEach
    void needsASpareCore() {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
    }

    private static void finish(Thread thread) throws InterruptedException {
        thread.start();
        thread.join();
    }

    @Test
    void aStartedApplicationIsWarmedOnADaemon() throws Exception {
        CompletableFuture<Thread> warmer = new CompletableFuture<>();
        Rehearsal rehearsal = scratch -> warmer.complete(Thread.currentThread());
        try (ConfigurableApplicationContext context = new SpringApplicationBuilder(CldrAutoConfiguration.class)
                .web(WebApplicationType.NONE)
                .initializers(started -> started.getBeanFactory().registerSingleton("rehearsal", rehearsal))
                .run()) {
            assertThat(warmer.get(2, MINUTES).isDaemon()).isTrue();
            assertThat(context.isActive()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cldr.catalogs.strict=true",
                "cldr.providers=number",
                "cldr.providers=message",
                "cldr.locales=all"
            })
    void theWarmUpGoesUnnoticed(String setting) {
        runner.withPropertyValues(setting).run(context -> {
            problems.clear();
            finish(BackendPreinitializer.warmUp(context).orElseThrow());
            assertThat(rehearsed).containsExactly("1 item");
            assertThat(problems).isEmpty();
        });
    }

    @Test
    void itEndsWithTheContext() {
        runner.run(context -> {
            Thread thread = BackendPreinitializer.warmUp(context).orElseThrow();
            context.close();
            finish(thread);
            assertThat(rehearsed).isEmpty();
        });
    }

    @Test
    void bootsPropertySwitchesItOff() {
        runner.withPropertyValues("spring.backgroundpreinitializer.ignore=true")
                .run(context ->
                        assertThat(BackendPreinitializer.warmUp(context)).isEmpty());
    }

    @Test
    void aLazyBackendIsLeftAlone() {
        try (GenericApplicationContext context = new GenericApplicationContext()) {
            context.registerBean("cldr", Cldr.class, () -> Cldr.builder().build(), bean -> bean.setLazyInit(true));
            context.refresh();
            assertThat(BackendPreinitializer.warmUp(context)).isEmpty();
            assertThat(context.getBeanFactory().containsSingleton("cldr")).isFalse();
        }
    }
}
