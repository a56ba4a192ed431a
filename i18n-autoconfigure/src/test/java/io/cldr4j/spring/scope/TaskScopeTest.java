package io.cldr4j.spring.scope;

import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.Cldr;
import io.cldr4j.I18n;
import io.cldr4j.spring.Fixtures;
import io.micrometer.context.ContextSnapshot;
import io.micrometer.context.ContextSnapshotFactory;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration;
import org.springframework.boot.task.SimpleAsyncTaskExecutorBuilder;
import org.springframework.boot.task.ThreadPoolTaskExecutorBuilder;
import org.springframework.boot.task.ThreadPoolTaskSchedulerBuilder;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.core.task.TaskDecorator;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;

class TaskScopeTest {

    private final ApplicationContextRunner runner = Fixtures.plain()
            .withConfiguration(
                    AutoConfigurations.of(TaskExecutionAutoConfiguration.class, TaskSchedulingAutoConfiguration.class))
            .withPropertyValues("spring.task.execution.pool.core-size=1");

    @AfterEach
    void reset() {
        LocaleContextHolder.resetLocaleContext();
    }

    @Test
    void runsEachTaskOfOneThreadInItsSubmittersLocale() {
        runner.run(context -> {
            Executor executor = context.getBean("applicationTaskExecutor", Executor.class);
            LocaleContextHolder.setLocale(Locale.GERMAN);
            LocaleContextHolder.setTimeZone(TimeZone.getTimeZone("Asia/Tokyo"));
            assertThat(describe(executor)).isEqualTo("Warenkorb de Asia/Tokyo");
            LocaleContextHolder.resetLocaleContext();
            assertThat(I18n.withLocale(Locale.FRENCH, () -> describe(executor))).isEqualTo("Panier fr UTC");
            executor.execute(() -> I18n.setLocale(Locale.GERMAN));
            assertThat(describe(executor)).isEqualTo("Cart en UTC");
        });
    }

    @Test
    void coversBootsOtherBuilders() {
        runner.run(context -> {
            LocaleContextHolder.setLocale(Locale.GERMAN);
            assertThat(describe(context.getBean(SimpleAsyncTaskExecutorBuilder.class)
                            .build()))
                    .startsWith("Warenkorb");
            ThreadPoolTaskScheduler scheduler =
                    context.getBean(ThreadPoolTaskSchedulerBuilder.class).build();
            scheduler.initialize();
            assertThat(describe(task -> scheduler.schedule(task, Instant.now())))
                    .startsWith("Warenkorb");
            scheduler.shutdown();
        });
    }

    @Test
    void runsBesideTheApplicationsDecoratorsWhichSeeTheLocale() {
        List<String> seen = new CopyOnWriteArrayList<>();
        TaskDecorator own = task -> () -> {
            seen.add(I18n.t("Cart"));
            task.run();
        };
        runner.withBean(TaskDecorator.class, () -> own).run(context -> {
            assertThat(context).hasSingleBean(TaskDecorator.class);
            LocaleContextHolder.setLocale(Locale.GERMAN);
            assertThat(describe(context.getBean("applicationTaskExecutor", Executor.class)))
                    .startsWith("Warenkorb");
            assertThat(seen).containsExactly("Warenkorb");
        });
    }

    @Test
    void leavesTheApplicationsOwnBuilderAlone() {
        ThreadPoolTaskExecutorBuilder own = new ThreadPoolTaskExecutorBuilder();
        runner.withBean(ThreadPoolTaskExecutorBuilder.class, () -> own)
                .run(context -> assertThat(context)
                        .getBean(ThreadPoolTaskExecutorBuilder.class)
                        .isSameAs(own));
    }

    @Test
    void copiesALiveViewOfTheRequest() {
        AtomicBoolean recycled = new AtomicBoolean();
        LocaleContext live = () -> {
            assertThat(recycled).isFalse();
            return Locale.GERMAN;
        };
        runner.run(context -> {
            LocaleContextHolder.setLocaleContext(live);
            CompletableFuture<String> result = new CompletableFuture<>();
            Runnable task = new LocaleTaskDecorator(context.getBean(Cldr.class))
                    .decorate(() -> result.complete(I18n.t("Cart")));
            ContextSnapshot snapshot = ContextSnapshotFactory.builder().build().captureAll();
            LocaleContextHolder.resetLocaleContext();
            recycled.set(true);
            task.run();
            assertThat(result).isCompletedWithValue("Warenkorb");
            assertThat(snapshot.wrap((Callable<String>) () -> I18n.t("Cart")).call())
                    .isEqualTo("Warenkorb");
            assertThat(I18n.t("Cart")).isEqualTo("Cart");
        });
    }

    @Test
    void servesI18nToTheFirstBeanAndUntilTheContextCloses() {
        ApplicationContextRunner german = runner.withPropertyValues("cldr.default-locale=de", "cldr.source-locale=en");
        german.withBean("messageSource", MessageSource.class, StaticMessageSource::new)
                .withBean("early", String.class, () -> I18n.t("Cart"))
                .run(context -> assertThat(context.getBean("early")).isEqualTo("Warenkorb"));
        assertThat(I18n.t("Cart")).isEqualTo("Cart");
        german.withInitializer(context ->
                        context.addBeanFactoryPostProcessor(new LazyInitializationBeanFactoryPostProcessor()))
                .run(context -> assertThat(I18n.t("Cart")).isEqualTo("Warenkorb"));
    }

    private static String describe(Executor executor) {
        return CompletableFuture.supplyAsync(
                        () -> I18n.t("Cart") + " " + LocaleContextHolder.getLocale() + " "
                                + LocaleContextHolder.getTimeZone().getID(),
                        executor)
                .join();
    }
}
