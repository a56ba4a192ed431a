package io.cldr4j.spring.scope;

import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.task.SimpleAsyncTaskExecutorBuilder;
import org.springframework.boot.task.SimpleAsyncTaskSchedulerBuilder;
import org.springframework.boot.task.ThreadPoolTaskExecutorBuilder;
import org.springframework.boot.task.ThreadPoolTaskSchedulerBuilder;
import org.springframework.core.task.TaskDecorator;
import org.springframework.core.task.support.CompositeTaskDecorator;

/**
 * Adds the locale to the task decorator of Boot's executor builders. A {@code TaskDecorator} bean would not do: Boot
 * 3.5 uses none when there are two. Nor would a customizer, which overwrites a decorator given to the builder.
 */
final class ExecutorBuilderPostProcessor implements BeanPostProcessor {

    private final ConfigurableListableBeanFactory beans;

    ExecutorBuilderPostProcessor(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof ThreadPoolTaskExecutorBuilder builder && isBoots(name)) {
            return builder.taskDecorator(decorator());
        } else if (bean instanceof SimpleAsyncTaskExecutorBuilder builder && isBoots(name)) {
            return builder.taskDecorator(decorator());
        } else if (bean instanceof ThreadPoolTaskSchedulerBuilder builder && isBoots(name)) {
            return builder.taskDecorator(decorator());
        } else if (bean instanceof SimpleAsyncTaskSchedulerBuilder builder && isBoots(name)) {
            return builder.taskDecorator(decorator());
        }
        return bean;
    }

    /** A builder of the application's own may hold a decorator that we cannot see. */
    private boolean isBoots(String name) {
        String owner = beans.containsBeanDefinition(name)
                ? beans.getBeanDefinition(name).getFactoryBeanName()
                : null;
        return owner != null && owner.startsWith("org.springframework.boot.");
    }

    /** The decorators that Boot has given the builder, and ours around them. */
    private TaskDecorator decorator() {
        ObjectProvider<TaskDecorator> declared = beans.getBeanProvider(TaskDecorator.class);
        List<TaskDecorator> decorators = new ArrayList<>();
        if (String.valueOf(SpringBootVersion.getVersion()).startsWith("3.")) {
            declared.ifUnique(decorators::add);
        } else {
            declared.orderedStream().forEach(decorators::add);
        }
        decorators.add(beans.getBean(BackendInstaller.class)::decorate);
        return new CompositeTaskDecorator(decorators);
    }
}
