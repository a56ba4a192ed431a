package io.cldr4j.tools.internal.check.trial;

import io.cldr4j.CldrFormatter;
import io.cldr4j.internal.Quote;
import io.cldr4j.internal.locale.LocaleNames;
import io.cldr4j.number.NumberOptions;
import io.cldr4j.number.internal.option.NumberOption;
import io.cldr4j.number.internal.print.RuleSet;
import io.cldr4j.tools.internal.extract.mark.CallValue;
import io.cldr4j.tools.internal.extract.mark.Use;
import java.lang.reflect.Method;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.springframework.util.ClassUtils;

/** Calls the formatter as code or a template calls it. Its methods are found by reflection, so there is no list of them. */
public final class FormatterTrial {

    private static final List<Method> METHODS = Stream.of(CldrFormatter.class.getMethods())
            .sorted(Comparator.comparing(Method::toString))
            .toList();

    /** The types of the parameters that a template can give as a string. */
    private static final Set<Class<?>> NAMED_BY_TEXT = Set.of(String.class, ZoneId.class, Locale.class);

    private final TrialBackend backend;
    private final FormatNames names;

    public FormatterTrial(TrialBackend backend, FormatNames names) {
        this.backend = backend;
        this.names = names;
    }

    public Optional<CallFault> of(Use.OfFormatter call) {
        List<CallValue> given = call.arguments();
        boolean holdsBothEnds = call.method().equals("interval") && given.size() == 2 && isOptions(given.get(1));
        String name = holdsBothEnds ? "intervalOf" : call.method();
        List<Optional<CallFault>> faults = METHODS.stream()
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == given.size())
                .filter(method -> call.descriptor() == null
                        ? suits(method, given)
                        : Type.getMethodDescriptor(method).equals(call.descriptor()))
                .map(method -> of(method, given))
                .toList();
        return faults.stream().allMatch(Optional::isPresent)
                ? faults.stream().findFirst().flatMap(fault -> fault)
                : Optional.empty();
    }

    private static boolean isOptions(CallValue value) {
        return value instanceof CallValue.Entries || value.text().isPresent();
    }

    /** Whether the strings and maps of a template's call stand where the method takes them. */
    private static boolean suits(Method method, List<CallValue> given) {
        Class<?>[] types = method.getParameterTypes();
        return IntStream.range(0, types.length)
                .allMatch(i -> !isOptions(given.get(i))
                        || isOptionsClass(types[i])
                        || (NAMED_BY_TEXT.contains(types[i])
                                && given.get(i).text().isPresent()));
    }

    private static boolean isOptionsClass(Class<?> type) {
        return type.getName().matches("io\\.cldr4j\\..*Options");
    }

    private Optional<CallFault> of(Method method, List<CallValue> given) {
        Class<?>[] types = method.getParameterTypes();
        List<List<Object>> candidates = new ArrayList<>();
        try {
            for (int i = 0; i < types.length; i++) {
                if (!isOptionsClass(types[i])) {
                    candidates.add(candidates(types[i], given.get(i)));
                    continue;
                }
                Optional<OptionsTrial.Made> made = OptionsTrial.make(types[i], given.get(i));
                Optional<NamedFormat> named = made.flatMap(known -> NamedFormat.in(known.options(), method.getName()));
                if (named.isPresent()) {
                    return names.check(
                            "names the format",
                            List.of(named.get().kind()),
                            named.get().name(),
                            named.get().builtIn());
                }
                candidates.add(made.filter(known -> known.complete() && !dependsOnLocale(known.options()))
                        .map(known -> List.of(known.options()))
                        .orElse(List.of()));
            }
        } catch (IllegalArgumentException e) {
            return Optional.of(CallFault.refused("fails", String.valueOf(e.getMessage())));
        }
        // What a parser makes of a text depends on the reader.
        boolean worthTrying =
                !method.getName().matches("parse.*|scan") && given.stream().anyMatch(FormatterTrial::canMatter);
        return worthTrying
                ? failure(method, candidates).map(reason -> CallFault.refused("fails", reason))
                : Optional.empty();
    }

    private static boolean dependsOnLocale(Object options) {
        String ruleSet = options instanceof NumberOptions number
                ? NumberOption.VALUES.apply(number).get(NumberOption.RULE_SET)
                : null;
        return ruleSet != null && RuleSet.isPossible(ruleSet);
    }

    private static boolean canMatter(CallValue value) {
        return !value.equals(CallValue.unknown()) && !value.equals(new CallValue.Entries(Map.of()));
    }

    /** The values to try for a parameter; none if it is not known which of them would be right. */
    private static List<Object> candidates(Class<?> type, CallValue given) {
        if (given.alternatives().contains(new CallValue.Constant(null))) {
            return List.of();
        } else if (NAMED_BY_TEXT.contains(type) && given.text().isPresent()) {
            return List.of(namedBy(given.text().get(), type));
        } else if (type == String.class) {
            return List.of();
        }
        List<@Nullable Object> known = Samples.of(given);
        if (type == Object.class) {
            // Money and ranges are other libraries' classes, of which there is no sample. A number is neither.
            return !known.isEmpty() && known.stream().allMatch(Number.class::isInstance)
                    ? known.stream().filter(Objects::nonNull).toList()
                    : List.of();
        }
        // Whether a number is in range is a matter of the data, even where one end of a range is constant.
        Stream<@Nullable Object> samples = known.isEmpty() || known.get(0) instanceof Number
                ? Samples.ALL.stream().map(sample -> sample)
                : known.stream();
        return samples.filter(Objects::nonNull)
                .filter(sample -> ClassUtils.isAssignableValue(type, sample))
                .toList();
    }

    /** @throws IllegalArgumentException if there is no zone or locale of that name */
    private static Object namedBy(String name, Class<?> type) {
        if (type == Locale.class) {
            return LocaleNames.parse(name)
                    .orElseThrow(
                            () -> new IllegalArgumentException(Quote.of(name) + " is no locale's name, such as pt-PT"));
        }
        try {
            return type == ZoneId.class ? ZoneId.of(name) : name;
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(Quote.of(name) + " is no time zone, such as Europe/Lisbon", e);
        }
    }

    private Optional<String> failure(Method method, List<List<Object>> candidates) {
        List<List<Object>> combinations = List.of(List.of());
        for (List<Object> values : candidates) {
            combinations = combinations.stream()
                    .flatMap(start -> values.stream()
                            .map(value -> Stream.concat(start.stream(), Stream.of(value))
                                    .toList()))
                    .toList();
        }
        String first = null;
        for (List<Object> arguments : combinations) {
            for (CldrFormatter formatter : backend.formatters()) {
                try {
                    OptionsTrial.invoke(method, formatter, arguments.toArray());
                    return Optional.empty();
                } catch (IllegalArgumentException e) {
                    first = first != null ? first : e.getMessage();
                }
            }
        }
        return Optional.ofNullable(first);
    }
}
