package io.cldr4j.unit;

import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.util.MeasureUnit;
import io.cldr4j.internal.Internal;
import java.time.Duration;
import java.time.Period;
import java.util.Locale;

/**
 * Prints measurements and durations in one locale.
 *
 * @hidden
 */
@Internal
@SuppressWarnings("InvalidBlockTag")
public final class UnitFormats {

    private final Locale locale;

    public UnitFormats(Locale locale) {
        this.locale = locale;
    }

    public String unit(Number value, String unit, UnitOptions options) {
        return NumberFormatter.withLocale(locale)
                .unit(MeasureUnit.forIdentifier(unit))
                .unitWidth(NumberFormatter.UnitWidth.FULL_NAME)
                .format(value)
                .toString();
    }

    public String duration(Duration duration, DurationOptions options) {
        return unit(duration.toSeconds(), "second", UnitOptions.defaults());
    }

    public String duration(Period period, DurationOptions options) {
        return unit(period.getDays(), "day", UnitOptions.defaults());
    }
}
