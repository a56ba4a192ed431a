package io.cldr4j.spring.backend;

import io.cldr4j.Cldr;
import io.cldr4j.internal.backend.CatalogConfiguration;
import io.cldr4j.spring.internal.catalog.ApplicationCatalogs;
import io.cldr4j.spring.internal.warmup.Rehearsal;
import io.cldr4j.spring.internal.warmup.WarmUp;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NativeDetector;
import org.springframework.core.env.Environment;

/**
 * Builds a small backend on a spare core while Spring reads its configuration, as Boot does for its own slow starters.
 * About half of the time that the real one takes is the loading of classes and of ICU's index. It also
 * lists the class path's archives for the real one.
 *
 * <p>The locales are warmed only once the application has started, since on few cores that would delay the start.
 */
final class BackendPreinitializer implements ApplicationListener<SpringApplicationEvent> {

    private static final AtomicReference<@Nullable Thread> STARTED = new AtomicReference<>();

    /** Waits for the work, since two threads that initialize the same classes can deadlock. */
    static void await() {
        Thread thread = STARTED.get();
        try {
            if (thread != null) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void onApplicationEvent(SpringApplicationEvent event) {
        if (event instanceof ApplicationEnvironmentPreparedEvent prepared && isOn(prepared.getEnvironment())) {
            ClassLoader loader = event.getSpringApplication().getClassLoader();
            Thread thread = daemon("cldr-preinit", () -> preinitialize(loader));
            if (STARTED.compareAndSet(null, thread)) {
                thread.start();
            }
        } else if (event instanceof ApplicationStartedEvent started) {
            warmUp(started.getApplicationContext()).ifPresent(Thread::start);
        }
    }

    /** The thread that warms the context's own backend. It creates no lazy bean of the application's. */
    static Optional<Thread> warmUp(ConfigurableApplicationContext context) {
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        List<Cldr> backends = Arrays.stream(beans.getBeanNamesForType(Cldr.class, false, false))
                .map(beans::getSingleton)
                .filter(Cldr.class::isInstance)
                .map(Cldr.class::cast)
                .toList();
        if (backends.isEmpty() || !isOn(context.getEnvironment())) {
            return Optional.empty();
        }
        List<Rehearsal> rehearsals =
                List.copyOf(beans.getBeansOfType(Rehearsal.class, false, false).values());
        return Optional.of(daemon(
                "cldr-warm-up", () -> backends.forEach(cldr -> new WarmUp(cldr, rehearsals, context::isActive).run())));
    }

    private static boolean isOn(Environment environment) {
        return Runtime.getRuntime().availableProcessors() > 1
                && !NativeDetector.inNativeImage()
                && !environment.getProperty("spring.backgroundpreinitializer.ignore", Boolean.class, false);
    }

    private static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    private static void preinitialize(ClassLoader loader) {
        ApplicationCatalogs.Settings startersOwn =
                new ApplicationCatalogs.Settings(List.of(), List.of(), null, List.of());
        try {
            CatalogConfiguration.addSource(
                            Cldr.builder().locales("en"),
                            new ApplicationCatalogs(
                                    startersOwn, BackendPreinitializer.class.getClassLoader(), () -> null))
                    .build();
            ApplicationCatalogs.listArchivesAhead(loader);
        } catch (RuntimeException e) {
            LogFactory.getLog(BackendPreinitializer.class).debug("The backend could not be preinitialized", e);
        }
    }
}
