package com.example.shop;

import io.cldr4j.I18n;
import java.util.concurrent.CompletableFuture;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.task.TaskDecorator;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;

/** Work on another thread, under a task decorator of the application's own. */
@Configuration(proxyBeanMethods = false)
@EnableAsync
public class Errands {

    private static final ThreadLocal<String> MARK = new ThreadLocal<>();

    @Bean
    static TaskDecorator marking() {
        return task -> () -> {
            MARK.set("marked");
            try {
                task.run();
            } finally {
                MARK.remove();
            }
        };
    }

    @Async
    public CompletableFuture<String> describe() {
        boolean virtual = Thread.currentThread().toString().startsWith("VirtualThread");
        return CompletableFuture.completedFuture(String.join(
                " ", I18n.t("Cart"), LocaleContextHolder.getTimeZone().getID(), MARK.get(), "virtual=" + virtual));
    }
}
