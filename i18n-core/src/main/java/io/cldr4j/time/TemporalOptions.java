package io.cldr4j.time;

import io.cldr4j.internal.option.Option;
import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.time.internal.TimeOption;
import java.time.ZoneId;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options that {@link DateTimeOptions} and {@link IntervalOptions} share. Each {@code with} method returns a copy.
 *
 * <p>A pattern, a skeleton, and a date or time format are three ways of choosing the fields. Setting one drops the
 * others, and each wins over {@link #withFormat format}. The samples are for 30 May 2020, 15:52:56 UTC in English.
 *
 * <pre>{@code
 * formatter.date(day, DateTimeOptions.defaults().withSkeleton("Gy").withEra(Form.VARIANT));  // "2020 CE"
 * }</pre>
 *
 * @param <T> the options class itself
 * @since 1.0
 */
public abstract sealed class TemporalOptions<T extends TemporalOptions<T>> permits DateTimeOptions, IntervalOptions {

    /**
     * Which of a locale's alternative patterns to use: the values of {@code prefer}.
     *
     * @since 1.0
     */
    public enum Preference {
        /** Typographic spaces, such as U+202F before "PM". This is the default. */
        UNICODE,
        /** Plain spaces, for text messages, e-mail subjects and old fonts. */
        ASCII,
        /** The locale's usual pattern. This is the default. */
        DEFAULT,
        /** The locale's second pattern where it has one: "30/5/20" for "2020-05-30" in Canadian English. */
        VARIANT
    }

    /**
     * Which name of an era or a day period to use: the values of {@code era} and {@code period}.
     *
     * @since 1.0
     */
    public enum Form {
        /** "AD", "PM". */
        DEFAULT,
        /** "CE", "pm", where the locale has a second name. */
        VARIANT
    }

    /**
     * Which sign comes before a fraction of a second: the values of {@code separators}.
     *
     * @since 1.0
     */
    public enum Separators {
        /** The locale's decimal sign: "03:52:56,5" in South African English. */
        STANDARD,
        /** The American sign, where the locale knows it as an alternative: "03:52:56.5" in South African English. */
        US
    }

    static {
        TimeOption.VALUES.grant(options -> options.values);
    }

    final OptionSet values;

    TemporalOptions(OptionSet values) {
        this.values = values;
    }

    abstract T with(Option<?> option, Object value);

    /**
     * Sets {@code format}: {@code SHORT} gives "5/30/20" and {@code FULL} gives "Saturday, May 30, 2020".
     *
     * @param format the standard format; {@code MEDIUM} by default
     */
    public T withFormat(FormatStyle format) {
        return with(TimeOption.FORMAT, format);
    }

    /**
     * Sets {@code dateFormat}, the format of the date alone: {@code LONG} gives "May 30, 2020, 3:52:56 PM".
     *
     * @param format the standard format; that of {@code format} by default
     */
    public T withDateFormat(FormatStyle format) {
        return with(TimeOption.DATE_FORMAT, format);
    }

    /**
     * Sets {@code dateFormat} to a skeleton: "yMd" gives "5/30/2020, 3:52:56 PM".
     *
     * @param skeleton date fields only
     * @throws IllegalArgumentException if it is not valid, or has a field of the time
     */
    public T withDateFormat(String skeleton) {
        return with(TimeOption.DATE_FORMAT, skeleton);
    }

    /**
     * Sets {@code timeFormat}, the format of the time alone: {@code SHORT} gives "May 30, 2020, 3:52 PM".
     *
     * @param format the standard format; that of {@code format} by default
     */
    public T withTimeFormat(FormatStyle format) {
        return with(TimeOption.TIME_FORMAT, format);
    }

    /**
     * Sets {@code timeFormat} to a skeleton: "Hm" gives "May 30, 2020, 15:52".
     *
     * @param skeleton time and zone fields only
     * @throws IllegalArgumentException if it is not valid, or has a field of the date
     */
    public T withTimeFormat(String skeleton) {
        return with(TimeOption.TIME_FORMAT, skeleton);
    }

    /**
     * Sets {@code skeleton}, the fields to show, and leaves their order and punctuation to the locale: "MMMEd" gives
     * "Sat, May 30".
     *
     * @param skeleton field symbols of Unicode Technical Standard 35; {@code j} is the locale's kind of hour
     * @throws IllegalArgumentException if it is not valid
     */
    public T withSkeleton(String skeleton) {
        return with(TimeOption.SKELETON, skeleton);
    }

    /**
     * Sets {@code pattern}, the exact layout: "d MMM y 'at' HH:mm" gives "30 May 2020 at 15:52". In an interval the
     * second end starts at the first repeated field.
     *
     * @param pattern a pattern of Unicode Technical Standard 35
     * @throws IllegalArgumentException if it is not valid
     */
    public T withPattern(String pattern) {
        return with(TimeOption.PATTERN, pattern);
    }

    /**
     * Sets {@code prefer}: {@code ASCII} gives "3:52 PM" with a plain space.
     *
     * @param preference {@code UNICODE} (the default) or {@code ASCII}, or {@code DEFAULT} or {@code VARIANT}
     * @param more one of the other pair, if wanted
     * @throws IllegalArgumentException for both of one pair, or if {@code preference} is null
     */
    public T withPrefer(Preference preference, Preference... more) {
        List<Preference> all = new ArrayList<>(List.of(more));
        all.add(preference);
        return with(TimeOption.PREFER, all);
    }

    /**
     * Sets {@code era}: {@code VARIANT} gives "2020 CE" for "2020 AD".
     *
     * @param form the name to use; {@code DEFAULT} by default
     */
    public T withEra(Form form) {
        return with(TimeOption.ERA, form);
    }

    /**
     * Sets {@code period}: {@code VARIANT} gives "3:52 pm" for "3:52 PM".
     *
     * @param form the name to use; {@code DEFAULT} by default
     */
    public T withPeriod(Form form) {
        return with(TimeOption.PERIOD, form);
    }

    /**
     * Sets {@code separators}: {@code US} gives "03:52:56.5" for "03:52:56,5" in South African English.
     *
     * @param separators the signs to use; {@code STANDARD} by default
     */
    public T withSeparators(Separators separators) {
        return with(TimeOption.SEPARATORS, separators);
    }

    /**
     * Sets {@code numberSystem}: "thai" gives "May ๓๐, ๒๐๒๐".
     *
     * @param numberSystem a CLDR number system, or {@code native}; the locale's by default
     * @throws IllegalArgumentException if it is unknown
     */
    public T withNumberSystem(String numberSystem) {
        return with(TimeOption.NUMBER_SYSTEM, numberSystem);
    }

    /**
     * Sets {@code calendar}: "buddhist" gives "May 30, 2563 BE".
     *
     * @param calendar a CLDR calendar, or {@code from-locale} for the one that the locale's region prefers; by default
     *     that of the locale's {@code -u-ca}, else the configured one, else the value's own
     * @throws IllegalArgumentException if it is unknown
     */
    public T withCalendar(String calendar) {
        return with(TimeOption.CALENDAR, calendar);
    }

    /**
     * Sets {@code zone}: Asia/Tokyo gives "May 31, 2020, 12:52:56 AM". A local date or time is never shifted.
     *
     * @param zone the zone to show the value in; by default the value's own, else the formatter's
     */
    public T withZone(ZoneId zone) {
        return with(TimeOption.ZONE, zone);
    }

    /**
     * Sets {@code capitalization}: in French, {@code SENTENCE} gives "Samedi 30 mai 2020" for "samedi 30 mai 2020".
     *
     * @param capitalization where the text stands; {@code NONE} by default
     * @since 1.1
     */
    public T withCapitalization(Capitalization capitalization) {
        return with(TimeOption.CAPITALIZATION, capitalization);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof TemporalOptions<?> that && getClass() == that.getClass() && values.equals(that.values);
    }

    @Override
    public final int hashCode() {
        return values.hashCode();
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + values;
    }
}
