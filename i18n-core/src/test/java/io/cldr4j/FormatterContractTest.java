package io.cldr4j;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.joda.money.Money;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the Javadoc of {@link CldrFormatter} says of all its methods. */
class FormatterContractTest {

    private static final CldrFormatter FORMATTER = Cldr.builder().build().formatter();
    private static final CldrFormatter WITHOUT_PROVIDERS =
            Cldr.builder().providers("message").build().formatter();

    /** A parameter gets the first of these that fits. */
    private static final List<Object> SAMPLES = List.of(
            Year.of(2020),
            1,
            "EUR",
            Currency.getInstance("EUR"),
            Duration.ZERO,
            Period.ZERO,
            List.of("a"),
            Locale.GERMAN,
            ZoneOffset.UTC,
            Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));

    static Stream<Method> methods() {
        return Stream.of(CldrFormatter.class.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()));
    }

    static Stream<Method> methodsOfProviders() {
        Set<String> settings = Set.of("locale", "zone", "withLocale", "withZone", "withClock");
        return methods().filter(method -> !settings.contains(method.getName()));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void refusesNullUnlessTheParameterIsNullable(Method method) throws ReflectiveOperationException {
        for (int i = 0; i < method.getParameterCount(); i++) {
            if (!method.getParameterTypes()[i].isPrimitive()
                    && !method.getAnnotatedParameterTypes()[i].isAnnotationPresent(Nullable.class)) {
                Object[] arguments = argumentsFor(method);
                arguments[i] = null;
                assertThatThrownBy(() -> method.invoke(FORMATTER, arguments), "null for parameter %d", i)
                        .hasCauseInstanceOf(NullPointerException.class);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("methodsOfProviders")
    void failsWhenItsProviderIsOff(Method method) throws ReflectiveOperationException {
        Object[] arguments = argumentsFor(method);

        assertThatThrownBy(() -> method.invoke(WITHOUT_PROVIDERS, arguments))
                .hasCauseInstanceOf(IllegalStateException.class);
    }

    private static Object[] argumentsFor(Method method) throws ReflectiveOperationException {
        Object[] arguments = new Object[method.getParameterCount()];
        for (int i = 0; i < arguments.length; i++) {
            Class<?> type = method.getParameterTypes()[i];
            if (type.getName().endsWith("Options")) {
                arguments[i] = type.getMethod("defaults").invoke(null);
            } else if (type == String.class && method.getName().equals("unit")) {
                arguments[i] = "meter";
            } else if (method.getName().equals("money")) {
                arguments[i] = Money.parse("EUR 1");
            } else {
                arguments[i] = type == long.class
                        ? 1L
                        : SAMPLES.stream().filter(type::isInstance).findFirst().orElseThrow();
            }
        }
        return arguments;
    }
}
