package io.cldr4j.message.internal.tree;

import io.cldr4j.internal.Quote;
import io.cldr4j.list.ListOptions;
import io.cldr4j.message.ArgumentType;
import io.cldr4j.message.internal.argument.BareValues;
import io.cldr4j.message.internal.argument.RenderContext;
import io.cldr4j.number.NumberOptions;
import io.cldr4j.number.internal.NumberFormats;
import io.cldr4j.number.internal.money.MoneyAmount;
import io.cldr4j.unit.DurationOptions;
import io.cldr4j.unit.UnitOptions;
import java.lang.reflect.Array;
import java.time.Duration;
import java.time.Period;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the type and style of {@code {total, number, price}} into a format, with its options resolved once. */
public final class ValueFormats {

    public static final List<String> BUILT_IN = List.of(
            "number",
            "date",
            "time",
            "spellout",
            "ordinal",
            "duration",
            "list",
            "relative",
            "unit",
            "plural",
            "selectordinal",
            "select",
            "choice");

    public static final ValueFormat BARE = (value, rendering) -> BareValues.text(value, rendering.context());

    private ValueFormats() {}

    /** A format for {@code {n, number, …}}, whose options the plural around it needs too. */
    public record OfNumber(NumberOptions options) implements ValueFormat {

        @Override
        public String print(@Nullable Object value, Rendering rendering) {
            NumberFormats numbers = rendering.context().formats().numbers();
            MoneyAmount money = value instanceof Number ? null : MoneyAmount.from(value);
            return money != null ? numbers.money(money, options) : numbers.number(as(Number.class, value), options);
        }
    }

    /** @throws IllegalArgumentException for a style that the type does not have */
    public static ValueFormat of(String type, String style) {
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "number" -> new OfNumber(NumberStyle.options(style));
            case "date" -> TimeValueFormats.date(style);
            case "time" -> TimeValueFormats.time(style);
            case "relative" -> TimeValueFormats.relative(style);
            case "spellout" -> words("spellout", style);
            case "ordinal" -> words("ordinal", style);
            case "duration" -> duration(style);
            case "list" -> list(style);
            case "unit" -> unit(style);
            default -> custom(type, style);
        };
    }

    /** The format of {@code #}. */
    public static ValueFormat count(double offset) {
        return (value, rendering) ->
                BareValues.text(PluralSelector.minus(as(Number.class, value), offset), rendering.context());
    }

    static <T> T as(Class<T> type, @Nullable Object value) {
        if (value == null || !type.isInstance(value)) {
            throw notA(type.getSimpleName(), value);
        }
        return type.cast(value);
    }

    static IllegalArgumentException notA(String expected, @Nullable Object value) {
        return new IllegalArgumentException("it must be a " + expected + ", but is "
                + (value == null ? "null" : "the " + nameBeside(expected, value.getClass()) + " " + Quote.of(value)));
    }

    /** Kotlin has a {@code Duration} too. */
    private static String nameBeside(String expected, Class<?> type) {
        return type.getSimpleName().equals(expected) ? type.getName() : type.getSimpleName();
    }

    /** Reads a style of the form {@code short usage=road}: each word is an option, or the value of {@code format}. */
    static Map<String, String> options(List<String> words) {
        Map<String, String> options = new HashMap<>();
        for (String word : words) {
            int equals = word.indexOf('=');
            String name = equals < 0 ? "format" : word.substring(0, equals);
            if (options.put(name, word.substring(equals + 1)) != null) {
                throw new IllegalArgumentException("The option " + name + " is given twice");
            }
        }
        return options;
    }

    static List<String> words(String style) {
        return style.isBlank() ? List.of() : List.of(style.strip().split("[\\s,]+"));
    }

    /** Words are part of the sentence, so they are in the message's language and not the reader's. */
    private static ValueFormat words(String format, String style) {
        NumberOptions options = style.isBlank()
                ? NumberOptions.named(format)
                : NumberOptions.defaults().withRuleSet(style.strip().replaceFirst("^%", ""));
        return (value, rendering) -> rendering
                .context()
                .formatsOf(rendering.language().locale())
                .numbers()
                .number(as(Number.class, value), options);
    }

    private static ValueFormat duration(String style) {
        // These are ICU's names for its two duration rule sets.
        String format = style.replace("%with-words", "long").replace("%in-numerals", "numeric");
        DurationOptions options = DurationOptions.of(options(words(format)));
        DurationOptions forSeconds = style.isBlank() ? DurationOptions.of(Map.of("format", "numeric")) : options;
        return (value, rendering) -> {
            var units = rendering.context().formats().units();
            if (value instanceof Number seconds) {
                return units.duration(Duration.ofSeconds(Math.round(seconds.doubleValue())), forSeconds);
            } else if (value instanceof Period period) {
                return units.duration(period, options);
            } else {
                return units.duration(as(Duration.class, value), options);
            }
        };
    }

    private static ValueFormat list(String style) {
        ListOptions options = ListOptions.of(options(words(style).stream()
                .map(word -> List.of("and", "or", "unit").contains(word) ? "type=" + word : word)
                .toList()));
        return (value, rendering) -> {
            Iterable<?> items;
            if (value != null && value.getClass().isArray()) {
                items = IntStream.range(0, Array.getLength(value))
                        .mapToObj(i -> Array.get(value, i))
                        .toList();
            } else if (value instanceof Iterable<?> iterable) {
                items = iterable;
            } else {
                throw notA("collection or an array", value);
            }
            RenderContext context = rendering.context();
            return context.formats().lists().list(BareValues.texts(items, context), options);
        };
    }

    private static ValueFormat unit(String style) {
        List<String> words = words(style);
        if (words.isEmpty()) {
            throw new IllegalArgumentException("The unit is missing, as in {distance, unit, kilometer}");
        }
        UnitOptions options = UnitOptions.of(options(words.subList(1, words.size())));
        return (value, rendering) ->
                rendering.context().formats().units().unit(as(Number.class, value), words.get(0), options);
    }

    private static ValueFormat custom(String name, String style) {
        return (value, rendering) -> {
            RenderContext context = rendering.context();
            ArgumentType type = context.argumentType(name);
            if (type == null) {
                throw new IllegalArgumentException("its type " + Quote.of(name)
                        + " is no registered ArgumentType and none of: " + String.join(", ", BUILT_IN));
            }
            return String.valueOf(type.format(
                    as(Object.class, value), style.strip(), context.formats().locale()));
        };
    }
}
