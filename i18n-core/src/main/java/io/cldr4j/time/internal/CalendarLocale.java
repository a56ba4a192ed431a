package io.cldr4j.time.internal;

import com.ibm.icu.util.ULocale;
import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.time.Capitalization;
import io.cldr4j.time.TemporalOptions.Form;
import io.cldr4j.time.TemporalOptions.Separators;
import io.cldr4j.time.internal.data.Calendars;
import io.cldr4j.time.internal.data.Conventions;
import io.cldr4j.time.internal.data.Variant;
import io.cldr4j.time.internal.pattern.Parts;
import io.cldr4j.time.internal.print.Moment;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A reader's locale and the configured calendar, which together with a call's options give the {@link Conventions}.
 *
 * @param configuredCalendar a calendar's id, {@code from-locale}, or null
 */
record CalendarLocale(Locale locale, @Nullable String configuredCalendar) {

    /** The keywords that bear on dates. Any other would only multiply the entries in ICU's caches. */
    private static final List<String> KEYWORDS = List.of("numbers", "hours", "rg", "fw");

    ULocale icuLocale(OptionSet options) {
        ULocale full = ULocale.forLocale(locale);
        ULocale kept = new ULocale(full.getBaseName());
        for (String keyword : KEYWORDS) {
            kept = kept.setKeywordValue(keyword, full.getKeywordValue(keyword));
        }
        String numberSystem = options.get(TimeOption.NUMBER_SYSTEM);
        return numberSystem == null ? kept : kept.setKeywordValue("numbers", numberSystem);
    }

    /** The calendar that the options, the locale or the configuration asks for, in that order. */
    @Nullable
    String askedCalendar(OptionSet options) {
        String option = options.get(TimeOption.CALENDAR);
        String extension = Calendars.find(locale.getUnicodeLocaleType("ca"));
        String asked = option != null && !option.equals(TimeOption.FROM_LOCALE)
                ? option
                : extension != null ? extension : option != null ? option : configuredCalendar;
        return TimeOption.FROM_LOCALE.equals(asked)
                ? Calendars.inOrderFor(icuLocale(OptionSet.EMPTY)).get(0)
                : asked;
    }

    /** For a text that belongs to no value yet. */
    Conventions conventions(OptionSet options) {
        String asked = askedCalendar(options);
        return conventions(options, asked == null ? Calendars.GREGORIAN : asked);
    }

    Conventions conventions(OptionSet options, Moment value) {
        String asked = askedCalendar(options);
        String calendar = asked != null ? asked : Calendars.find(value.calendar());
        if (calendar == null) {
            throw new IllegalArgumentException(value + " is in the " + value.calendar()
                    + " calendar, which CLDR lacks; give the option calendar to show it in another");
        }
        // An ISO month or year spans two of a calendar with other months, so it stays as it is.
        boolean partial = !value.has(Parts.DATE) && Parts.any(value.parts(), Parts.DATE);
        return conventions(options, partial && !Calendars.hasIsoMonths(calendar) ? Calendars.GREGORIAN : calendar);
    }

    private Conventions conventions(OptionSet options, String calendar) {
        TimeOption.Preferences prefer = options.get(TimeOption.PREFER, new TimeOption.Preferences(false, false));
        Set<Variant> variants = EnumSet.allOf(Variant.class);
        variants.removeIf(variant -> !switch (variant) {
            case PLAIN_SPACES -> prefer.ascii();
            case PATTERNS -> prefer.variant();
            case ERAS -> options.get(TimeOption.ERA) == Form.VARIANT;
            case PERIODS -> options.get(TimeOption.PERIOD) == Form.VARIANT;
            case US_SEPARATORS -> options.get(TimeOption.SEPARATORS) == Separators.US;
            case FIRST_CAPITAL -> options.get(TimeOption.CAPITALIZATION) == Capitalization.SENTENCE;
            case ONE_NUMBER_SYSTEM -> options.has(TimeOption.NUMBER_SYSTEM);
        });
        return new Conventions(icuLocale(options), calendar, variants);
    }
}
