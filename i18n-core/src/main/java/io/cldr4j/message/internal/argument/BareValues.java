package io.cldr4j.message.internal.argument;

import io.cldr4j.number.NumberOptions;
import io.cldr4j.number.internal.money.MoneyAmount;
import io.cldr4j.number.internal.option.Currencies;
import io.cldr4j.time.DateTimeOptions;
import io.cldr4j.time.internal.TimeValues;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.chrono.Era;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints a value for which no format is given: a bare argument, or an item of a list. */
public final class BareValues {

    private static final DateTimeOptions MONTH_NAME = DateTimeOptions.of(Map.of("pattern", "LLLL"));
    private static final DateTimeOptions DAY_NAME = DateTimeOptions.of(Map.of("pattern", "cccc"));

    private BareValues() {}

    /** The items as text, without the nulls. */
    public static List<String> texts(Iterable<?> items, RenderContext context) {
        List<String> texts = new ArrayList<>();
        for (Object item : items) {
            if (item != null) {
                texts.add(text(item, context));
            }
        }
        return texts;
    }

    public static String text(@Nullable Object value, RenderContext context) {
        if (value instanceof String text) {
            return text;
        } else if (value instanceof Number number) {
            return context.formats().numbers().number(number, NumberOptions.defaults());
        }
        return value == null ? "null" : otherText(value, context);
    }

    public static boolean isLong(Number number) {
        return number instanceof Integer || number instanceof Long || number instanceof Short || number instanceof Byte;
    }

    private static String otherText(Object value, RenderContext context) {
        if (value instanceof CharSequence text) {
            return text.toString();
        }
        if (value instanceof Month || value instanceof DayOfWeek) {
            DateTimeOptions name = value instanceof Month ? MONTH_NAME : DAY_NAME;
            return context.formats().times().dateTime((TemporalAccessor) value, name, context.zone());
        }
        // An era and an offset are temporal to Java, but are neither a date nor a time.
        boolean isLabel = value instanceof Enum || value instanceof Era || value instanceof ZoneOffset;
        TemporalAccessor time = isLabel ? null : TimeValues.of(value);
        if (time != null) {
            return context.formats().times().dateTime(time, DateTimeOptions.defaults(), context.zone());
        }
        String translated = context.translate(value);
        if (translated != null) {
            return translated;
        }
        MoneyAmount money = MoneyAmount.from(value);
        return money != null && Currencies.exists(money.currency())
                ? context.formats().numbers().money(money, NumberOptions.defaults())
                : String.valueOf(value.toString());
    }
}
