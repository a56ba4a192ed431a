package io.cldr4j.tools.internal.check.trial;

import io.cldr4j.tools.internal.extract.mark.CallValue;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.springframework.util.ClassUtils;

/** Makes options as a call or a template makes them, from the values that are constant. */
public final class OptionsTrial {

    /** @param complete false if some of the options are left out, because only the running code knows their values */
    record Made(Object options, boolean complete) {}

    /** The methods that can replace a named format. */
    private static final Pattern SETS_LAYOUT = Pattern.compile("with(\\w*Format|Pattern|Skeleton|RuleSet)");

    private OptionsTrial() {}

    /** The fault of this one call. Those of the calls before it in a chain are their own. */
    public static Optional<CallFault> of(CallValue.OptionsCall call) {
        try {
            make(call);
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.of(CallFault.refused("fails", String.valueOf(e.getMessage())));
        }
    }

    /**
     * Empty if nothing is known of them.
     *
     * @throws IllegalArgumentException if a template's name or map is refused
     */
    static Optional<Made> make(Class<?> type, CallValue given) {
        if (given instanceof CallValue.OptionsCall call) {
            return madeEarlier(call);
        } else if (given.text().isPresent()) {
            return make(type, Map.of("format", given));
        }
        return given instanceof CallValue.Entries map ? make(type, map.byName()) : Optional.empty();
    }

    private static Optional<Made> make(Class<?> type, Map<String, CallValue> entries) {
        // The name of an option is checked even if its value is null.
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        entries.forEach((name, value) ->
                values.put(name, value instanceof CallValue.Constant constant ? constant.value() : null));
        boolean complete = entries.values().stream().allMatch(CallValue.Constant.class::isInstance);
        return method(type, "of", "(Ljava/util/Map;)")
                .flatMap(of -> invoke(of, null, values))
                .map(options -> new Made(options, complete));
    }

    private static Optional<Made> madeEarlier(CallValue.OptionsCall call) {
        try {
            return make(call);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Optional<Made> make(CallValue.OptionsCall call) {
        Class<?> type;
        try {
            type = Class.forName(call.type());
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
        if (call.method().equals("of") && call.arguments().get(0) instanceof CallValue.Entries map) {
            return make(type, map.byName());
        }
        Optional<Made> receiver = call.receiver() == null ? Optional.empty() : receiver(type, call.receiver());
        Optional<Method> method = method(type, call.method(), call.descriptor());
        Optional<Object[]> arguments = method.flatMap(known -> arguments(known, call.arguments()));
        if (method.isEmpty() || arguments.isEmpty() || (call.receiver() != null && receiver.isEmpty())) {
            return receiver.filter(before -> !SETS_LAYOUT.matcher(call.method()).matches())
                    .map(before -> new Made(before.options(), false));
        }
        return invoke(method.get(), receiver.map(Made::options).orElse(null), arguments.get())
                .map(options -> new Made(options, receiver.map(Made::complete).orElse(true)));
    }

    /** A value that the defaults refuse is refused by any options. */
    private static Optional<Made> receiver(Class<?> type, CallValue given) {
        return (given instanceof CallValue.OptionsCall earlier ? madeEarlier(earlier) : Optional.<Made>empty())
                .or(() -> method(type, "defaults", "()")
                        .flatMap(defaults -> invoke(defaults, null))
                        .map(options -> new Made(options, false)));
    }

    private static Optional<Object[]> arguments(Method method, List<CallValue> given) {
        Object[] values = new Object[given.size()];
        for (int i = 0; i < values.length; i++) {
            Optional<?> value = constant(method.getParameterTypes()[i], given.get(i));
            if (value.isEmpty()) {
                return Optional.empty();
            }
            values[i] = value.get();
        }
        return Optional.of(values);
    }

    private static Optional<?> constant(Class<?> type, CallValue given) {
        if (given instanceof CallValue.EnumConstant constant && type.isEnum()) {
            return Stream.of(type.getEnumConstants())
                    .filter(each -> ((Enum<?>) each).name().equals(constant.name()))
                    .findFirst();
        }
        return Optional.ofNullable(given instanceof CallValue.Constant constant ? constant.value() : null)
                .map(value -> type == boolean.class && value instanceof Integer flag ? (Object) (flag != 0) : value)
                .filter(value -> ClassUtils.isAssignableValue(type, value));
    }

    private static Optional<Method> method(Class<?> type, String name, String descriptorStart) {
        return Stream.of(type.getMethods())
                .filter(method -> method.getName().equals(name)
                        && Type.getMethodDescriptor(method).startsWith(descriptorStart))
                .findFirst();
    }

    /**
     * The result; empty if the method fails otherwise than by refusing its arguments.
     *
     * @throws IllegalArgumentException if it refuses them
     */
    static Optional<Object> invoke(Method method, @Nullable Object receiver, Object... arguments) {
        try {
            return Optional.ofNullable(method.invoke(receiver, arguments));
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof IllegalArgumentException refusal) {
                throw refusal;
            }
            return Optional.empty();
        }
    }
}
