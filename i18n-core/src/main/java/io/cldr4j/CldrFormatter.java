package io.cldr4j;

import io.cldr4j.internal.backend.Backend;
import io.cldr4j.internal.backend.FixedSettings;
import io.cldr4j.internal.backend.MessageCall;
import io.cldr4j.internal.format.LocaleFormats;
import io.cldr4j.internal.format.Provider;
import io.cldr4j.internal.name.DisplayNames;
import io.cldr4j.list.ListOptions;
import io.cldr4j.number.NumberOptions;
import io.cldr4j.number.internal.NumberFormats;
import io.cldr4j.number.internal.money.MoneyAmount;
import io.cldr4j.time.CalendarInfo;
import io.cldr4j.time.DateTimeOptions;
import io.cldr4j.time.Difference;
import io.cldr4j.time.IntervalOptions;
import io.cldr4j.time.RelativeOptions;
import io.cldr4j.time.internal.TimeFormats;
import io.cldr4j.unit.DurationOptions;
import io.cldr4j.unit.UnitOptions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Prints and parses numbers, money, dates, intervals, units and lists. It is immutable and thread-safe, and follows the
 * current locale and zone unless it is given its own.
 *
 * <pre>{@code
 * CldrFormatter f = cldr.formatter().withLocale(Locale.GERMAN);
 * f.currency(1234.5, "EUR");                                       // 1.234,50 €
 * f.date(LocalDate.of(2020, 5, 30), DateTimeOptions.named("long"));   // 30. Mai 2020
 * f.parseNumber("1.234,5");                                        // 1234.5
 * }</pre>
 *
 * <p>No method returns null. A null argument is a {@link NullPointerException} unless the parameter is marked
 * {@code @Nullable}. An {@link IllegalArgumentException} names the value or option that does not fit. A provider is off
 * when {@code cldr.providers} is set and does not list it. The samples are in English.
 *
 * @since 1.0
 */
public final class CldrFormatter {

    private final Backend backend;
    private final FixedSettings fixed;

    /** The pinned locale's formatters, which saves looking them up at each call. */
    private final @Nullable LocaleFormats pinned;

    CldrFormatter(Backend backend, FixedSettings fixed, @Nullable LocaleFormats pinned) {
        this.backend = backend;
        this.fixed = fixed;
        this.pinned = pinned;
    }

    /**
     * {@return a copy that uses this locale}
     *
     * @param locale any locale, whether or not the backend serves it
     */
    public CldrFormatter withLocale(Locale locale) {
        return new CldrFormatter(
                backend, fixed.withLocale(locale), backend.formats().of(locale));
    }

    /** {@return a copy that shows instants in this zone, and reads times in it} */
    public CldrFormatter withZone(ZoneId zone) {
        return new CldrFormatter(backend, fixed.withZone(zone), pinned);
    }

    /** {@return a copy that takes the present from this clock} */
    public CldrFormatter withClock(Clock clock) {
        return new CldrFormatter(backend, fixed.withClock(clock), pinned);
    }

    /** {@return the locale given to {@link #withLocale}, else the current one} */
    public Locale locale() {
        return fixed.locale(backend);
    }

    /** {@return the zone given to {@link #withZone}, else the current one} */
    public ZoneId zone() {
        return fixed.zone(backend);
    }

    /**
     * Prints a number: {@code 12,345.678}.
     *
     * @param value any number, NaN and the infinities included
     * @throws IllegalArgumentException if the number has too many digits or too large an exponent
     * @throws IllegalStateException if the {@code number} provider is off
     */
    public String number(Number value) {
        return number(value, NumberOptions.defaults());
    }

    /**
     * Prints a number in a chosen format: {@code 1,234.50}, {@code 12K}, {@code XIV}.
     *
     * @param value any number, NaN and the infinities included
     * @param options the format, digits, rounding and number system
     * @throws IllegalArgumentException if the number has too many digits or too large an exponent, or if the options
     *     conflict, name something unknown or forbid a rounding that is needed
     * @throws IllegalStateException if the {@code number} provider is off
     */
    public String number(Number value, NumberOptions options) {
        return numbers().number(value, options);
    }

    /**
     * Prints an amount of money: {@code €12.50}.
     *
     * @param currency an ISO 4217 code, in any letter case
     * @throws IllegalArgumentException if the currency is unknown, or if the number has too many digits or too large an
     *     exponent
     * @throws IllegalStateException if the {@code number} provider is off
     */
    public String currency(Number amount, String currency) {
        return currency(amount, currency, NumberOptions.defaults());
    }

    /**
     * Prints an amount of money in a chosen format: {@code ($5.00)}.
     *
     * @param currency an ISO 4217 code, in any letter case
     * @param options the format, symbol, digits and rounding
     * @throws IllegalArgumentException if the currency is unknown, if the number has too many digits or too large an
     *     exponent, or if the options conflict, name something unknown or forbid a rounding that is needed
     * @throws IllegalStateException if the {@code number} provider is off
     */
    public String currency(Number amount, String currency, NumberOptions options) {
        return numbers().currency(amount, currency, options);
    }

    /**
     * Prints an amount of money: {@code €12.50}.
     *
     * @throws IllegalArgumentException if CLDR lacks the currency, or if the number has too many digits or too large an
     *     exponent
     * @throws IllegalStateException if the {@code number} provider is off
     */
    public String currency(Number amount, Currency currency) {
        return currency(amount, currency, NumberOptions.defaults());
    }

    /**
     * Prints an amount of money in a chosen format: {@code ($5.00)}.
     *
     * @param options the format, symbol, digits and rounding
     * @throws IllegalArgumentException if CLDR lacks the currency, if the number has too many digits or too large an
     *     exponent, or if the options conflict, name something unknown or forbid a rounding that is needed
     * @throws IllegalStateException if the {@code number} provider is off
     */
    public String currency(Number amount, Currency currency, NumberOptions options) {
        return numbers().currency(amount, currency, options);
    }

    /**
     * Prints an amount of JavaMoney or Joda-Money in its own currency: {@code €12.50}.
     *
     * @param amount a {@code javax.money.MonetaryAmount}, or a Joda {@code Money} or {@code BigMoney}. It is an
     *     {@code Object} so that this class needs neither library.
     * @throws IllegalArgumentException if the amount is of another type or is too long, or if its currency is unknown
     * @throws IllegalStateException if the {@code number} provider is off
     * @since 1.1
     */
    public String money(Object amount) {
        return money(amount, NumberOptions.defaults());
    }

    /**
     * Prints an amount of JavaMoney or Joda-Money in a chosen format: {@code 12.50 euros}.
     *
     * @param amount a {@code javax.money.MonetaryAmount}, or a Joda {@code Money} or {@code BigMoney}
     * @param options the format, symbol, digits and rounding
     * @throws IllegalArgumentException if the amount is of another type or is too long, if its currency is unknown, or
     *     if the options conflict, name another currency or something unknown, or forbid a rounding that is needed
     * @throws IllegalStateException if the {@code number} provider is off
     * @since 1.1
     */
    public String money(Object amount, NumberOptions options) {
        return numbers().money(MoneyAmount.require(amount), options);
    }

    /**
     * Prints a share as a percentage: {@code 25%}.
     *
     * @param share 0.25 for 25%
     * @throws IllegalArgumentException if the number has too many digits or too large an exponent
     * @throws IllegalStateException if the {@code number} provider is off
     */
    public String percent(Number share) {
        return percent(share, NumberOptions.defaults());
    }

    /**
     * Prints a share as a percentage with chosen digits: {@code 25.6%}.
     *
     * @param share 0.25 for 25%
     * @param options the digits, rounding and number system
     * @throws IllegalArgumentException if the number has too many digits or too large an exponent, or if the options
     *     ask for a format that shows no share, name something unknown or forbid a rounding that is needed
     * @throws IllegalStateException if the {@code number} provider is off
     */
    public String percent(Number share, NumberOptions options) {
        return numbers().percent(share, options);
    }

    /**
     * Prints a range of numbers: {@code 3–5}.
     *
     * @throws IllegalArgumentException if {@code from} is greater than {@code to}, or if an end is not finite or is too
     *     long
     * @throws IllegalStateException if the {@code number} provider is off
     */
    public String range(Number from, Number to) {
        return range(from, to, NumberOptions.defaults());
    }

    /**
     * Prints a range of numbers in a chosen format: {@code 1K – 5K}.
     *
     * @param options the format of both ends
     * @throws IllegalArgumentException if {@code from} is greater than {@code to}, if an end is not finite or is too
     *     long, or if the options conflict, name something unknown or forbid a rounding that is needed
     * @throws IllegalStateException if the {@code number} provider is off
     */
    public String range(Number from, Number to, NumberOptions options) {
        return numbers().range(from, to, options);
    }

    /**
     * Reads the whole text as one number: {@code 1,234.5}.
     *
     * @throws io.cldr4j.number.NumberParseException if the text is not one number, or is too long
     * @throws IllegalStateException if the {@code number} provider is off
     */
    public BigDecimal parseNumber(String text) {
        return parseNumber(text, NumberOptions.defaults());
    }

    /**
     * Reads the whole text as one number in a chosen format, such as a percentage or an amount of money.
     *
     * @param options the format that the text is in
     * @throws io.cldr4j.number.NumberParseException if the text is not one number, or is too long
     * @throws IllegalArgumentException if the options conflict, name something unknown or give a format that cannot be
     *     read, such as {@code spellout}
     * @throws IllegalStateException if the {@code number} provider is off
     */
    public BigDecimal parseNumber(String text, NumberOptions options) {
        return numbers().parseNumber(text, options);
    }

    /**
     * Reads the whole text as one whole number: {@code 1,234}.
     *
     * @throws io.cldr4j.number.NumberParseException if the text is not one whole number, or is too long
     * @throws IllegalStateException if the {@code number} provider is off
     */
    public BigInteger parseInteger(String text) {
        return parseInteger(text, NumberOptions.defaults());
    }

    /**
     * Reads the whole text as one whole number in a chosen format.
     *
     * @param options the format that the text is in
     * @throws io.cldr4j.number.NumberParseException if the text is not one whole number, or is too long
     * @throws IllegalArgumentException if the options conflict, name something unknown or give a format that cannot be
     *     read, such as {@code spellout}
     * @throws IllegalStateException if the {@code number} provider is off
     */
    public BigInteger parseInteger(String text, NumberOptions options) {
        return numbers().parseInteger(text, options);
    }

    /**
     * Finds the numbers in a text.
     *
     * @return in order, the numbers as {@code BigDecimal}s and the {@code String}s around them
     * @throws IllegalStateException if the {@code number} provider is off
     */
    public List<Object> scan(String text) {
        return scan(text, NumberOptions.defaults());
    }

    /**
     * Finds the numbers in a text, in a chosen number system.
     *
     * @param options how the numbers are written
     * @return in order, the numbers as {@code BigDecimal}s and the {@code String}s around them
     * @throws IllegalArgumentException if the options conflict, name something unknown or give a format that cannot be
     *     read or that scales, such as {@code percent}
     * @throws IllegalStateException if the {@code number} provider is off
     */
    public List<Object> scan(String text, NumberOptions options) {
        return numbers().scan(text, options);
    }

    /**
     * {@return the locale's values for the {@code ruleSet} option}
     *
     * @throws IllegalStateException if the {@code number} provider is off
     */
    public List<String> ruleSets() {
        return numbers().ruleSets();
    }

    /**
     * {@return the ids for the {@code numberSystem} option}
     *
     * @throws IllegalStateException if the {@code number} provider is off
     */
    public List<String> numberSystems() {
        backend.require(Provider.NUMBER);
        return NumberFormats.numberSystems();
    }

    /**
     * Prints a date: {@code May 30, 2020}.
     *
     * @param value a {@code java.time} value; an {@code Instant} is shown in {@link #zone()}
     * @throws IllegalArgumentException if the value lacks a field that the format shows or is out of range
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public String date(TemporalAccessor value) {
        return date(value, DateTimeOptions.defaults());
    }

    /**
     * Prints a date in a chosen format: {@code Saturday, May 30, 2020}.
     *
     * @param value a {@code java.time} value; an {@code Instant} is shown in {@link #zone()}
     * @param options the length, skeleton or pattern, and the calendar and zone
     * @throws IllegalArgumentException if the value lacks a field that the format shows or is out of range, or if the
     *     options conflict or name something unknown
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public String date(TemporalAccessor value, DateTimeOptions options) {
        return times().date(value, options, zone());
    }

    /**
     * Prints a time of day: {@code 3:52:56 AM}.
     *
     * @param value a {@code java.time} value; an {@code Instant} is shown in {@link #zone()}
     * @throws IllegalArgumentException if the value lacks a field that the format shows or is out of range
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public String time(TemporalAccessor value) {
        return time(value, DateTimeOptions.defaults());
    }

    /**
     * Prints a time of day in a chosen format: {@code 3:52 AM}.
     *
     * @param value a {@code java.time} value; an {@code Instant} is shown in {@link #zone()}
     * @param options the length, skeleton or pattern, and the calendar and zone
     * @throws IllegalArgumentException if the value lacks a field that the format shows or is out of range, or if the
     *     options conflict or name something unknown
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public String time(TemporalAccessor value, DateTimeOptions options) {
        return times().time(value, options, zone());
    }

    /**
     * Prints a date with its time, or whichever of the two the value has: {@code May 30, 2020, 3:52:56 AM}.
     *
     * @param value a {@code java.time} value; an {@code Instant} is shown in {@link #zone()}
     * @throws IllegalArgumentException if the value lacks a field that the format shows or is out of range
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public String dateTime(TemporalAccessor value) {
        return dateTime(value, DateTimeOptions.defaults());
    }

    /**
     * Prints a date with its time in a chosen format.
     *
     * @param value a {@code java.time} value; an {@code Instant} is shown in {@link #zone()}
     * @param options the length, skeleton or pattern, and the calendar and zone
     * @throws IllegalArgumentException if the value lacks a field that the format shows or is out of range, or if the
     *     options conflict or name something unknown
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public String dateTime(TemporalAccessor value, DateTimeOptions options) {
        return times().dateTime(value, options, zone());
    }

    /**
     * Says how far a date or time is from now: {@code yesterday}, {@code in 3 hours}.
     *
     * @throws IllegalArgumentException if the value lacks a field that the unit needs or is out of range
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public String relative(TemporalAccessor value) {
        return relative(value, RelativeOptions.defaults());
    }

    /**
     * Says how far a date or time is from now, or from another moment, in a chosen unit or length.
     *
     * @param options the unit, the length and the moment that stands for now
     * @throws IllegalArgumentException if the value lacks a field that the unit needs or is out of range, or if the
     *     options conflict or name something unknown
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public String relative(TemporalAccessor value, RelativeOptions options) {
        return times().relative(value, options, this::zone, fixed.clock());
    }

    /**
     * Says how far a number of seconds is from now: {@code 2 minutes ago}.
     *
     * @param amount negative for the past
     * @throws IllegalArgumentException if the amount is out of range
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public String relative(long amount) {
        return relative(amount, RelativeOptions.defaults());
    }

    /**
     * Says how far a number of seconds, or of the {@code unit} option, is from now: {@code in 3 weeks}.
     *
     * @param amount negative for the past
     * @param options the unit, the length and the moment that stands for now
     * @throws IllegalArgumentException if the amount is out of range, or if the options conflict or name something
     *     unknown
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public String relative(long amount, RelativeOptions options) {
        return times().relative(amount, options, this::zone, fixed.clock());
    }

    /**
     * Says how far a duration is from now: {@code in 3 hours}.
     *
     * @param duration negative for the past
     * @throws IllegalArgumentException if the duration is out of range
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public String relative(Duration duration) {
        return relative(duration, RelativeOptions.defaults());
    }

    /**
     * Says how far a duration is from now, in a chosen unit or length.
     *
     * @param duration negative for the past
     * @param options the unit, the length and the moment that stands for now
     * @throws IllegalArgumentException if the duration is out of range, or if the options conflict or name something
     *     unknown
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public String relative(Duration duration, RelativeOptions options) {
        return times().relative(duration, options, zone(), fixed.clock());
    }

    /**
     * Prints an interval: {@code Jan 1 – 12, 2020}.
     *
     * @param from the start, or null if it is open
     * @param to the end, or null if it is open
     * @throws IllegalArgumentException if the ends are both null, reversed or of different kinds, or if an end lacks a
     *     field that the format shows or is out of range
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public String interval(@Nullable TemporalAccessor from, @Nullable TemporalAccessor to) {
        return interval(from, to, IntervalOptions.defaults());
    }

    /**
     * Prints an interval in a chosen format.
     *
     * @param from the start, or null if it is open
     * @param to the end, or null if it is open
     * @param options the fields to show, and the calendar and zone
     * @throws IllegalArgumentException if the ends are both null, reversed or of different kinds, if an end lacks a
     *     field that the format shows or is out of range, or if the options conflict or name something unknown
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public String interval(@Nullable TemporalAccessor from, @Nullable TemporalAccessor to, IntervalOptions options) {
        return times().interval(from, to, options, zone());
    }

    /**
     * Prints a range that is one value as an interval.
     *
     * @param range a {@code Year} or {@code YearMonth} for its days, Spring Data's {@code Range}, or ThreeTen-Extra's
     *     {@code LocalDateRange} or {@code Interval}
     * @throws IllegalArgumentException if the value is none of these or is empty, or if its bounds make no {@linkplain
     *     #interval(TemporalAccessor, TemporalAccessor) interval}
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public String interval(Object range) {
        return intervalOf(range, IntervalOptions.defaults());
    }

    /**
     * Prints a range that is one value in a chosen format. It has a name of its own, since {@code interval(from, null)}
     * would be ambiguous.
     *
     * @param range a {@code Year} or {@code YearMonth} for its days, Spring Data's {@code Range}, or ThreeTen-Extra's
     *     {@code LocalDateRange} or {@code Interval}
     * @param options the fields to show, and the calendar and zone
     * @throws IllegalArgumentException if the value is none of these or is empty, if its bounds make no {@linkplain
     *     #interval(TemporalAccessor, TemporalAccessor) interval}, or if the options conflict or name something unknown
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public String intervalOf(Object range, IntervalOptions options) {
        return times().intervalOf(range, options, zone());
    }

    /**
     * Finds the largest calendar field in which two values differ. Their order does not matter.
     *
     * @return {@code NONE} if they are in the same minute
     * @throws IllegalArgumentException if the values are of different kinds, such as a date and a time, or if one is
     *     out of range
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public Difference greatestDifference(TemporalAccessor from, TemporalAccessor to) {
        backend.require(Provider.DATE_TIME);
        return TimeFormats.greatestDifference(from, to, zone());
    }

    /**
     * Reads a date as people type it: {@code 5/30/2020}, {@code May 30, 2020}.
     *
     * @throws io.cldr4j.time.DateParseException if the text is not a date that exists
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public LocalDate parseDate(String text) {
        return parseDate(text, DateTimeOptions.defaults());
    }

    /**
     * Reads a date in a chosen format or calendar.
     *
     * @param options the format that the text is in, and the calendar and zone
     * @throws io.cldr4j.time.DateParseException if the text is not a date that exists
     * @throws IllegalArgumentException if the options conflict, name something unknown or give a pattern without the
     *     fields needed
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public LocalDate parseDate(String text, DateTimeOptions options) {
        return times().parseDate(text, options, zone(), fixed.clock());
    }

    /**
     * Reads a time of day as people type it: {@code 4:05 PM}.
     *
     * @throws io.cldr4j.time.DateParseException if the text is not a time of day
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public LocalTime parseTime(String text) {
        return parseTime(text, DateTimeOptions.defaults());
    }

    /**
     * Reads a time of day in a chosen format.
     *
     * @param options the format that the text is in
     * @throws io.cldr4j.time.DateParseException if the text is not a time of day
     * @throws IllegalArgumentException if the options conflict, name something unknown or give a pattern without the
     *     fields needed
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public LocalTime parseTime(String text, DateTimeOptions options) {
        return times().parseTime(text, options, zone(), fixed.clock());
    }

    /**
     * Reads a date with a time as people type it. A text that names a zone is shifted to {@link #zone()}.
     *
     * @throws io.cldr4j.time.DateParseException if the text is not a date that exists, with a time
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public LocalDateTime parseDateTime(String text) {
        return parseDateTime(text, DateTimeOptions.defaults());
    }

    /**
     * Reads a date with a time in a chosen format. A text that names a zone is shifted to the {@code zone} option, else
     * to {@link #zone()}.
     *
     * @param options the format that the text is in, and the calendar and zone
     * @throws io.cldr4j.time.DateParseException if the text is not a date that exists, with a time
     * @throws IllegalArgumentException if the options conflict, name something unknown or give a pattern without the
     *     fields needed
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public LocalDateTime parseDateTime(String text, DateTimeOptions options) {
        return times().parseDateTime(text, options, zone(), fixed.clock());
    }

    /**
     * Reads a date with a time, in the zone that the text names, else in {@link #zone()}.
     *
     * @throws io.cldr4j.time.DateParseException if the text is not a date that exists, with a time, or if the zone's
     *     clocks skip that time
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public ZonedDateTime parseZonedDateTime(String text) {
        return parseZonedDateTime(text, DateTimeOptions.defaults());
    }

    /**
     * Reads a date with a time in a chosen format, in the zone that the text names, else in the {@code zone} option,
     * else in {@link #zone()}.
     *
     * @param options the format that the text is in, and the calendar and zone
     * @throws io.cldr4j.time.DateParseException if the text is not a date that exists, with a time, or if the zone's
     *     clocks skip that time
     * @throws IllegalArgumentException if the options conflict, name something unknown or give a pattern without the
     *     fields needed
     * @throws IllegalStateException if the {@code date-time} provider is off
     */
    public ZonedDateTime parseZonedDateTime(String text, DateTimeOptions options) {
        return times().parseZonedDateTime(text, options, zone(), fixed.clock());
    }

    /**
     * {@return the locale's patterns and names for the configured calendar, else for the Gregorian one}
     *
     * @throws IllegalStateException if the {@code calendar} provider is off
     */
    public CalendarInfo calendar() {
        return formats(Provider.CALENDAR).times().calendar(null);
    }

    /**
     * {@return the locale's patterns and names for a calendar}
     *
     * @param id one of {@link #calendars()}, such as {@code japanese}, or null for that of {@link #calendar()}
     * @throws IllegalArgumentException if there is no such calendar
     * @throws IllegalStateException if the {@code calendar} provider is off
     */
    public CalendarInfo calendar(@Nullable String id) {
        return formats(Provider.CALENDAR).times().calendar(id);
    }

    /**
     * {@return the ids for {@link #calendar(String)} and the {@code calendar} option, those of the locale's region
     * first}
     *
     * @throws IllegalStateException if the {@code calendar} provider is off
     */
    public List<String> calendars() {
        return formats(Provider.CALENDAR).times().calendars();
    }

    /**
     * {@return the skeletons that every known locale has a format of its own for, sorted}
     *
     * @param calendar one of {@link #calendars()}, such as {@code gregorian}
     * @throws IllegalArgumentException if there is no such calendar
     * @throws IllegalStateException if the {@code calendar} provider is off
     */
    public List<String> commonFormats(String calendar) {
        backend.require(Provider.CALENDAR);
        List<Locale> known = backend.translations().locales().known().stream()
                .map(locale -> backend.formats().of(locale).locale())
                .toList();
        return TimeFormats.commonFormats(known, calendar);
    }

    /**
     * Prints a measurement: {@code 5 kilometers}.
     *
     * @param unit a CLDR unit, such as {@code kilometer} or {@code meter-per-second}
     * @throws IllegalArgumentException if the unit is unknown or cannot show the amount, or if the number has too many
     *     digits or too large an exponent
     * @throws IllegalStateException if the {@code unit} provider is off
     */
    public String unit(Number amount, String unit) {
        return unit(amount, unit, UnitOptions.defaults());
    }

    /**
     * Prints a measurement in a chosen length, or in the unit that the locale prefers for a usage.
     *
     * @param unit a CLDR unit, such as {@code kilometer} or {@code meter-per-second}
     * @param options the length, digits and usage
     * @throws IllegalArgumentException if the unit is unknown or cannot show the amount, if the number has too many
     *     digits or too large an exponent, or if the usage does not suit the unit
     * @throws IllegalStateException if the {@code unit} provider is off
     */
    public String unit(Number amount, String unit, UnitOptions options) {
        return formats(Provider.UNIT).units().unit(amount, unit, options);
    }

    /**
     * Prints the size of a file with at most one fraction digit: {@code 512 bytes}, {@code 1.5 MB}. A kilobyte is 1,000
     * bytes.
     *
     * @throws IllegalArgumentException if the size is negative
     * @throws IllegalStateException if the {@code unit} provider is off
     * @since 1.1
     */
    public String fileSize(long bytes) {
        return formats(Provider.UNIT).units().fileSize(bytes);
    }

    /**
     * Prints a length of time in days, hours and so on: {@code 1 hour, 30 minutes}.
     *
     * @throws IllegalStateException if the {@code unit} provider is off
     */
    public String duration(Duration duration) {
        return duration(duration, DurationOptions.defaults());
    }

    /**
     * Prints a length of time in chosen units, or as a clock does: {@code 1:30:00}.
     *
     * @param options the format, and the largest and smallest unit
     * @throws IllegalArgumentException if the largest unit is smaller than the smallest, or the two do not suit the
     *     {@code numeric} format
     * @throws IllegalStateException if the {@code unit} provider is off
     */
    public String duration(Duration duration, DurationOptions options) {
        return formats(Provider.UNIT).units().duration(duration, options);
    }

    /**
     * Prints a length of time in years, months and days: {@code 1 year, 2 months, 3 days}.
     *
     * @throws IllegalArgumentException if the period has both positive and negative parts
     * @throws IllegalStateException if the {@code unit} provider is off
     */
    public String duration(Period period) {
        return duration(period, DurationOptions.defaults());
    }

    /**
     * Prints a length of time in years, months and days, in long, short or narrow words.
     *
     * @param options the format
     * @throws IllegalArgumentException if the period has both positive and negative parts, or if the options set the
     *     {@code numeric} format or a largest or smallest unit
     * @throws IllegalStateException if the {@code unit} provider is off
     */
    public String duration(Period period, DurationOptions options) {
        return formats(Provider.UNIT).units().duration(period, options);
    }

    /**
     * Prints a list: {@code a, b, and c}.
     *
     * @param items numbers, dates and {@link Message}s among them are localized, and nulls are left out
     * @return the empty string if there are no items
     * @throws IllegalArgumentException if a number or date among the items is out of range
     * @throws IllegalStateException if the {@code list} provider is off
     */
    public String list(Iterable<?> items) {
        return list(items, ListOptions.defaults());
    }

    /**
     * Prints a list of a chosen type and length: {@code a, b, or c}.
     *
     * @param items numbers, dates and {@link Message}s among them are localized, and nulls are left out
     * @param options the type and length
     * @return the empty string if there are no items
     * @throws IllegalArgumentException if a number or date among the items is out of range
     * @throws IllegalStateException if the {@code list} provider is off
     */
    public String list(Iterable<?> items, ListOptions options) {
        MessageCall call = new MessageCall(backend, backend.translations().renderer(locale()), fixed);
        return formats(Provider.LIST).lists().list(call.texts(items), options);
    }

    /**
     * Names a language or a locale: {@code Portuguese (Portugal)}.
     *
     * @return the name, or the code if CLDR has none
     * @throws IllegalStateException if the {@code display-names} provider is off
     */
    public String languageName(Locale language) {
        return names().language(language);
    }

    /**
     * Names a region: {@code Austria}.
     *
     * @param code an ISO 3166 or UN M.49 code, in any letter case
     * @throws IllegalArgumentException if the code is unknown
     * @throws IllegalStateException if the {@code display-names} provider is off
     */
    public String regionName(String code) {
        return names().region(code);
    }

    /**
     * Names a currency: {@code Euro}.
     *
     * @param code an ISO 4217 code, in any letter case
     * @throws IllegalArgumentException if the code is unknown
     * @throws IllegalStateException if the {@code display-names} provider is off
     */
    public String currencyName(String code) {
        return names().currency(code);
    }

    /**
     * Gives the name that a time zone has all year: {@code Central European Time}.
     *
     * @throws IllegalStateException if the {@code display-names} provider is off
     */
    public String zoneName(ZoneId zone) {
        return names().zone(zone);
    }

    /**
     * Lists the countries and territories of ISO 3166, and Kosovo, for a {@code <select>}: {@code AT} is
     * {@code Austria}.
     *
     * @return names by their codes, unmodifiable and in the order of {@link #collator()}
     * @throws IllegalStateException if the {@code display-names} provider is off
     * @since 1.1
     */
    public Map<String, String> regionNames() {
        return names().regions();
    }

    /**
     * Lists the currencies that are legal tender now, for a {@code <select>}: {@code EUR} is {@code Euro}.
     *
     * @return names by their ISO 4217 codes, unmodifiable and in the order of {@link #collator()}
     * @throws IllegalStateException if the {@code display-names} provider is off
     * @since 1.1
     */
    public Map<String, String> currencyNames() {
        return names().currencies(fixed.clock().instant());
    }

    /**
     * Lists the languages that CLDR has formats for, and each country's main one, for a {@code <select>}: {@code de}
     * is {@code German}. They need not be ones that the application is translated into.
     *
     * @return names by their language tags, unmodifiable and in the order of {@link #collator()}
     * @throws IllegalStateException if the {@code display-names} provider is off
     * @since 1.1
     */
    public Map<String, String> languageNames() {
        return names().languages();
    }

    /**
     * Lists each country's time zones, and UTC, for a {@code <select>}. A label has the city and its present offset:
     * {@code Asia/Kolkata} is {@code Kolkata (GMT+05:30)}.
     *
     * @return labels by ids that {@link ZoneId#of(String)} takes, unmodifiable and in the order of {@link #collator()}
     * @throws IllegalStateException if the {@code display-names} provider is off
     * @since 1.1
     */
    public Map<String, String> zoneNames() {
        return names().zones(fixed.clock().instant());
    }

    /**
     * {@return the locale's alphabetical order, which is thread-safe and does not take nulls}
     *
     * @throws IllegalStateException if the {@code display-names} provider is off
     */
    public Comparator<String> collator() {
        return names().collator();
    }

    private NumberFormats numbers() {
        return formats(Provider.NUMBER).numbers();
    }

    private TimeFormats times() {
        return formats(Provider.DATE_TIME).times();
    }

    private DisplayNames names() {
        return formats(Provider.DISPLAY_NAMES).names();
    }

    private LocaleFormats formats(Provider provider) {
        backend.require(provider);
        return pinned != null ? pinned : backend.formats().of(backend.currentLocale());
    }
}
