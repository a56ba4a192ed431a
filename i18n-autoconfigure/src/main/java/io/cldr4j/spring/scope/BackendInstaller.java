package io.cldr4j.spring.scope;

import io.cldr4j.Cldr;
import io.cldr4j.I18n;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryInitializer;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextStartedEvent;

/**
 * Makes the {@code Cldr} bean follow Spring's current locale and serve {@code I18n}, from before the application's
 * beans are created until the context closes.
 */
final class BackendInstaller
        implements BeanFactoryInitializer<ListableBeanFactory>,
                ApplicationListener<ContextStartedEvent>,
                DisposableBean {

    private volatile @Nullable Cldr installed;

    @Override
    public void initialize(ListableBeanFactory beans) {
        Cldr cldr = beans.getBean(Cldr.class);
        cldr.follow(new SpringAmbient());
        I18n.install(cldr);
        installed = cldr;
    }

    /** The test framework restarts a cached context when it comes back to it. */
    @Override
    public void onApplicationEvent(ContextStartedEvent event) {
        Cldr cldr = installed;
        if (cldr != null) {
            I18n.install(cldr);
        }
    }

    @Override
    public void destroy() {
        Cldr cldr = installed;
        if (cldr != null) {
            I18n.uninstall(cldr);
        }
    }

    /** Like {@link LocaleTaskDecorator}, for executors that are made before the backend is. */
    Runnable decorate(Runnable task) {
        Cldr cldr = installed;
        return cldr == null ? task : new LocaleTaskDecorator(cldr).decorate(task);
    }
}
