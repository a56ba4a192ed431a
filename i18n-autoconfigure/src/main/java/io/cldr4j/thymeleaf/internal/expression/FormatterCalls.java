package io.cldr4j.thymeleaf.internal.expression;

import static io.cldr4j.thymeleaf.internal.expression.TemplateErrors.reported;
import static io.cldr4j.thymeleaf.internal.expression.TemplateOptions.DATE_TIME;
import static io.cldr4j.thymeleaf.internal.expression.TemplateOptions.DURATION;
import static io.cldr4j.thymeleaf.internal.expression.TemplateOptions.INTERVAL;
import static io.cldr4j.thymeleaf.internal.expression.TemplateOptions.LIST;
import static io.cldr4j.thymeleaf.internal.expression.TemplateOptions.NUMBER;
import static io.cldr4j.thymeleaf.internal.expression.TemplateOptions.RELATIVE;
import static io.cldr4j.thymeleaf.internal.expression.TemplateOptions.UNIT;
import static io.cldr4j.thymeleaf.internal.expression.TemplateValues.asCode;
import static io.cldr4j.thymeleaf.internal.expression.TemplateValues.asCurrencyCode;
import static io.cldr4j.thymeleaf.internal.expression.TemplateValues.asItems;
import static io.cldr4j.thymeleaf.internal.expression.TemplateValues.asLocale;
import static io.cldr4j.thymeleaf.internal.expression.TemplateValues.asLong;
import static io.cldr4j.thymeleaf.internal.expression.TemplateValues.asNumber;
import static io.cldr4j.thymeleaf.internal.expression.TemplateValues.asTemporal;
import static io.cldr4j.thymeleaf.internal.expression.TemplateValues.asZone;
import static io.cldr4j.thymeleaf.internal.expression.TemplateValues.isMoney;

import io.cldr4j.CldrFormatter;
import io.cldr4j.time.CalendarInfo;
import io.cldr4j.time.Difference;
import io.cldr4j.time.IntervalOptions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The calls of {@link CldrFormatter}, as templates make them. Every parameter is an {@code Object}: with overloads by
 * type, SpEL would find a null ambiguous, and would convert values by rules that ignore the locale.
 */
public abstract sealed class FormatterCalls permits I18nExpressions {

    final CldrFormatter formatter;

    FormatterCalls(CldrFormatter formatter) {
        this.formatter = formatter;
    }

    public String number(@Nullable Object value) {
        return number(value, null);
    }

    public String number(@Nullable Object value, @Nullable Object options) {
        return print(
                value,
                NUMBER,
                options,
                (v, o) -> isMoney(v) ? formatter.money(v, o) : formatter.number(asNumber(v), o));
    }

    public String currency(@Nullable Object amount, @Nullable Object currency) {
        return currency(amount, currency, null);
    }

    public String currency(@Nullable Object amount, @Nullable Object currency, @Nullable Object options) {
        return print(
                amount,
                NUMBER,
                options,
                (v, o) -> isMoney(v)
                        ? formatter.money(v, currency == null ? o : o.withCurrency(asCurrencyCode(currency)))
                        : formatter.currency(asNumber(v), asCurrencyCode(currency), o));
    }

    public String money(@Nullable Object amount) {
        return money(amount, null);
    }

    public String money(@Nullable Object amount, @Nullable Object options) {
        return print(amount, NUMBER, options, formatter::money);
    }

    public String percent(@Nullable Object share) {
        return percent(share, null);
    }

    public String percent(@Nullable Object share, @Nullable Object options) {
        return print(share, NUMBER, options, (v, o) -> formatter.percent(asNumber(v), o));
    }

    public String range(@Nullable Object from, @Nullable Object to) {
        return range(from, to, null);
    }

    public String range(@Nullable Object from, @Nullable Object to, @Nullable Object options) {
        return print(
                to == null ? null : from, NUMBER, options, (v, o) -> formatter.range(asNumber(v), asNumber(to), o));
    }

    public String date(@Nullable Object value) {
        return date(value, null);
    }

    public String date(@Nullable Object value, @Nullable Object options) {
        return print(value, DATE_TIME, options, (v, o) -> formatter.date(asTemporal(v), o));
    }

    public String time(@Nullable Object value) {
        return time(value, null);
    }

    public String time(@Nullable Object value, @Nullable Object options) {
        return print(value, DATE_TIME, options, (v, o) -> formatter.time(asTemporal(v), o));
    }

    public String dateTime(@Nullable Object value) {
        return dateTime(value, null);
    }

    public String dateTime(@Nullable Object value, @Nullable Object options) {
        return print(value, DATE_TIME, options, (v, o) -> formatter.dateTime(asTemporal(v), o));
    }

    public String relative(@Nullable Object value) {
        return relative(value, null);
    }

    public String relative(@Nullable Object value, @Nullable Object options) {
        return print(value, RELATIVE, options, (v, o) -> {
            if (v instanceof Duration duration) {
                return formatter.relative(duration, o);
            }
            return v instanceof Number amount
                    ? formatter.relative(asLong(amount), o)
                    : formatter.relative(asTemporal(v), o);
        });
    }

    public String interval(@Nullable Object range) {
        return intervalOf(range, null);
    }

    public String intervalOf(@Nullable Object range, @Nullable Object options) {
        return print(range, INTERVAL, options, formatter::intervalOf);
    }

    /** Either two ends, or a value that holds both and its options. */
    public String interval(@Nullable Object first, @Nullable Object second) {
        return second instanceof String || second instanceof Map || second instanceof IntervalOptions
                ? intervalOf(first, second)
                : interval(first, second, null);
    }

    public String interval(@Nullable Object from, @Nullable Object to, @Nullable Object options) {
        return print(
                from != null ? from : to,
                INTERVAL,
                options,
                (v, o) -> formatter.interval(
                        from == null ? null : asTemporal(from), to == null ? null : asTemporal(to), o));
    }

    public String unit(@Nullable Object amount, @Nullable Object unit) {
        return unit(amount, unit, null);
    }

    public String unit(@Nullable Object amount, @Nullable Object unit, @Nullable Object options) {
        return print(
                amount,
                UNIT,
                options,
                (v, o) -> formatter.unit(asNumber(v), asCode(unit, "a unit, such as kilometer"), o));
    }

    public String fileSize(@Nullable Object bytes) {
        return bytes == null ? "" : reported(() -> formatter.fileSize(asLong(asNumber(bytes))));
    }

    public String duration(@Nullable Object value) {
        return duration(value, null);
    }

    public String duration(@Nullable Object value, @Nullable Object options) {
        return print(value, DURATION, options, (v, o) -> {
            if (v instanceof Duration duration) {
                return formatter.duration(duration, o);
            } else if (v instanceof Period period) {
                return formatter.duration(period, o);
            }
            throw TemplateValues.wrong(v, "a Duration or a Period");
        });
    }

    public String list(@Nullable Object items) {
        return list(items, null);
    }

    public String list(@Nullable Object items, @Nullable Object options) {
        return print(items, LIST, options, (v, o) -> formatter.list(asItems(v), o));
    }

    public @Nullable BigDecimal parseNumber(@Nullable Object text) {
        return parseNumber(text, null);
    }

    public @Nullable BigDecimal parseNumber(@Nullable Object text, @Nullable Object options) {
        return read(text, NUMBER, options, formatter::parseNumber);
    }

    public @Nullable BigInteger parseInteger(@Nullable Object text) {
        return parseInteger(text, null);
    }

    public @Nullable BigInteger parseInteger(@Nullable Object text, @Nullable Object options) {
        return read(text, NUMBER, options, formatter::parseInteger);
    }

    public @Nullable List<Object> scan(@Nullable Object text) {
        return scan(text, null);
    }

    public @Nullable List<Object> scan(@Nullable Object text, @Nullable Object options) {
        return read(text, NUMBER, options, formatter::scan);
    }

    public @Nullable LocalDate parseDate(@Nullable Object text) {
        return parseDate(text, null);
    }

    public @Nullable LocalDate parseDate(@Nullable Object text, @Nullable Object options) {
        return read(text, DATE_TIME, options, formatter::parseDate);
    }

    public @Nullable LocalTime parseTime(@Nullable Object text) {
        return parseTime(text, null);
    }

    public @Nullable LocalTime parseTime(@Nullable Object text, @Nullable Object options) {
        return read(text, DATE_TIME, options, formatter::parseTime);
    }

    public @Nullable LocalDateTime parseDateTime(@Nullable Object text) {
        return parseDateTime(text, null);
    }

    public @Nullable LocalDateTime parseDateTime(@Nullable Object text, @Nullable Object options) {
        return read(text, DATE_TIME, options, formatter::parseDateTime);
    }

    public @Nullable ZonedDateTime parseZonedDateTime(@Nullable Object text) {
        return parseZonedDateTime(text, null);
    }

    public @Nullable ZonedDateTime parseZonedDateTime(@Nullable Object text, @Nullable Object options) {
        return read(text, DATE_TIME, options, formatter::parseZonedDateTime);
    }

    public String languageName(@Nullable Object locale) {
        return locale == null ? "" : reported(() -> formatter.languageName(asLocale(locale)));
    }

    public String regionName(@Nullable Object code) {
        return code == null ? "" : reported(() -> formatter.regionName(asCode(code, "a region's code, such as PT")));
    }

    public String currencyName(@Nullable Object currency) {
        return currency == null ? "" : reported(() -> formatter.currencyName(asCurrencyCode(currency)));
    }

    public String zoneName(@Nullable Object zone) {
        return zone == null ? "" : reported(() -> formatter.zoneName(asZone(zone)));
    }

    public Map<String, String> regionNames() {
        return reported(formatter::regionNames);
    }

    public Map<String, String> currencyNames() {
        return reported(formatter::currencyNames);
    }

    public Map<String, String> languageNames() {
        return reported(formatter::languageNames);
    }

    public Map<String, String> zoneNames() {
        return reported(formatter::zoneNames);
    }

    public @Nullable Difference greatestDifference(@Nullable Object from, @Nullable Object to) {
        return from == null || to == null
                ? null
                : reported(() -> formatter.greatestDifference(asTemporal(from), asTemporal(to)));
    }

    public CalendarInfo calendar() {
        return reported(formatter::calendar);
    }

    public CalendarInfo calendar(String id) {
        return reported(() -> formatter.calendar(id));
    }

    public List<String> commonFormats(String calendar) {
        return reported(() -> formatter.commonFormats(calendar));
    }

    public List<String> calendars() {
        return reported(formatter::calendars);
    }

    public List<String> ruleSets() {
        return reported(formatter::ruleSets);
    }

    public List<String> numberSystems() {
        return reported(formatter::numberSystems);
    }

    public Comparator<String> collator() {
        return reported(formatter::collator);
    }

    /** The options are read even for a null, so that a mistake in them shows whatever the data. */
    private static <O> String print(
            @Nullable Object value,
            TemplateOptions<O> kind,
            @Nullable Object given,
            BiFunction<Object, O, String> call) {
        return reported(() -> {
            O options = kind.of(given);
            return value == null ? "" : call.apply(value, options);
        });
    }

    private static <O, R> @Nullable R read(
            @Nullable Object text, TemplateOptions<O> kind, @Nullable Object given, BiFunction<String, O, R> call) {
        return text == null ? null : reported(() -> call.apply(text.toString(), kind.of(given)));
    }
}
