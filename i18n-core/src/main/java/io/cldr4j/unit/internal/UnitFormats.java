package io.cldr4j.unit.internal;

import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.ULocale;
import io.cldr4j.internal.BoundedCache;
import io.cldr4j.unit.DurationOptions;
import io.cldr4j.unit.UnitOptions;
import java.time.Duration;
import java.time.Period;
import java.util.List;
import java.util.Locale;

/** Prints measurements and durations in one locale. */
public final class UnitFormats {

    /** The keywords that change a measurement: the digits, and the units that the reader prefers. */
    private static final List<String> KEYWORDS = List.of("numbers", "measure", "mu", "rg");

    // Shared by all locales, so that the bounds hold however many of them there are.
    private static final BoundedCache<UnitKey, UnitPrinter> UNITS = new BoundedCache<>(
            4_096, key -> new UnitPrinter(forIcu(key.locale), key.unit, UnitOption.VALUES.apply(key.options)));
    private static final BoundedCache<DurationKey, DurationPrinter> DURATIONS = new BoundedCache<>(
            1_024, key -> new DurationPrinter(forIcu(key.locale), DurationOption.VALUES.apply(key.options)));

    private final Locale locale;

    public UnitFormats(Locale locale) {
        this.locale = locale;
    }

    public String unit(Number value, String unit, UnitOptions options) {
        return UNITS.get(new UnitKey(locale, unit, options)).print(value);
    }

    public String fileSize(long bytes) {
        return FileSizePrinter.print(bytes, this);
    }

    public String duration(Duration duration, DurationOptions options) {
        return DURATIONS.get(new DurationKey(locale, options)).print(duration);
    }

    public String duration(Period period, DurationOptions options) {
        return DURATIONS.get(new DurationKey(locale, options)).print(period);
    }

    /** Measurements are written in digits, so a {@code -u-nu} that asks for numerals gives the locale's own. */
    private static ULocale forIcu(Locale locale) {
        ULocale full = ULocale.forLocale(locale);
        ULocale kept = new ULocale(full.getBaseName());
        for (String keyword : KEYWORDS) {
            kept = kept.setKeywordValue(keyword, full.getKeywordValue(keyword));
        }
        return NumberingSystem.getInstance(kept).isAlgorithmic() ? kept.setKeywordValue("numbers", null) : kept;
    }

    private record UnitKey(Locale locale, String unit, UnitOptions options) {}

    private record DurationKey(Locale locale, DurationOptions options) {}
}
