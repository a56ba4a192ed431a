package io.cldr4j.thymeleaf.internal.expression;

import io.cldr4j.internal.Quote;
import io.cldr4j.internal.locale.LocaleNames;
import io.cldr4j.number.internal.money.MoneyAmount;
import io.cldr4j.time.internal.TimeValues;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Reads what an expression gave as the type that a call needs, or says why it cannot. */
final class TemplateValues {

    private TemplateValues() {}

    static Number asNumber(@Nullable Object value) {
        if (value instanceof Number number) {
            return number;
        }
        throw wrong(value, "a number");
    }

    static boolean isMoney(Object value) {
        return !(value instanceof Number) && MoneyAmount.from(value) != null;
    }

    /** Thymeleaf reads the literal {@code 5} as a {@code BigInteger}, and SpEL as an {@code Integer}. */
    static long asLong(Number value) {
        if (value instanceof Integer || value instanceof Long) {
            return value.longValue();
        }
        try {
            return value instanceof BigInteger big
                    ? big.longValueExact()
                    : new BigDecimal(value.toString()).longValueExact();
        } catch (ArithmeticException | NumberFormatException e) {
            throw wrong(value, "a whole number that fits a long");
        }
    }

    static TemporalAccessor asTemporal(Object value) {
        TemporalAccessor temporal = TimeValues.of(value);
        if (temporal == null) {
            throw wrong(value, "a java.time value, a Date or a Calendar");
        }
        return temporal;
    }

    static String asCode(@Nullable Object value, String expected) {
        if (value instanceof CharSequence || value instanceof Enum) {
            return value.toString();
        }
        throw wrong(value, expected);
    }

    static String asCurrencyCode(@Nullable Object value) {
        return value instanceof Currency currency
                ? currency.getCurrencyCode()
                : asCode(value, "a currency, such as EUR");
    }

    static List<Object> asItems(Object value) {
        List<Object> items = new ArrayList<>();
        if (value instanceof Iterable<?> iterable) {
            iterable.forEach(items::add);
        } else if (value.getClass().isArray()) {
            Collections.addAll(items, ObjectUtils.toObjectArray(value));
        } else {
            throw wrong(value, "a collection or an array");
        }
        return items;
    }

    static Locale asLocale(@Nullable Object value) {
        if (value instanceof Locale locale) {
            return locale;
        } else if (value instanceof String name) {
            return LocaleNames.parse(name).orElseThrow(() -> wrong(name, "a locale's name, such as pt-PT"));
        }
        throw wrong(value, "a Locale or its name");
    }

    static ZoneId asZone(@Nullable Object value) {
        if (value instanceof ZoneId zone) {
            return zone;
        } else if (value instanceof TimeZone zone) {
            return zone.toZoneId();
        }
        try {
            return ZoneId.of(String.valueOf(value));
        } catch (DateTimeException e) {
            throw wrong(value, "a time zone, such as Europe/Lisbon");
        }
    }

    static Map<?, ?> asArguments(@Nullable Object value) {
        if (value == null) {
            return Map.of();
        } else if (value instanceof Map<?, ?> map) {
            return map;
        }
        throw wrong(value, "a map of arguments, such as {guest: user.name}");
    }

    static IllegalArgumentException wrong(@Nullable Object value, String expected) {
        String given = value == null ? "null" : "the " + value.getClass().getSimpleName() + " " + Quote.of(value);
        return new IllegalArgumentException("Expected " + expected + ", but got " + given);
    }
}
