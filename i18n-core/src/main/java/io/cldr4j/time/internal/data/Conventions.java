package io.cldr4j.time.internal.data;

import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.ULocale;
import io.cldr4j.time.internal.pattern.DatePattern;
import java.util.Map;
import java.util.Set;

/** All that decides how a pattern is chosen and printed: the locale, the calendar and the variants asked for. */
public final class Conventions {

    private final CalendarSystem calendar;
    private final Set<Variant> variants;
    private final CalendarBundle bundle;
    private final boolean plainSpaces;
    private final boolean firstCapital;

    public Conventions(ULocale locale, String calendar, Set<Variant> variants) {
        this.calendar = new CalendarSystem(locale, calendar);
        this.variants = Set.copyOf(variants);
        this.bundle = new CalendarBundle(locale);
        this.plainSpaces = variants.contains(Variant.PLAIN_SPACES);
        this.firstCapital = variants.contains(Variant.FIRST_CAPITAL);
    }

    public CalendarSystem calendar() {
        return calendar;
    }

    public ULocale locale() {
        return calendar.locale();
    }

    public boolean wants(Variant variant) {
        return variants.contains(variant);
    }

    CalendarBundle bundle() {
        return bundle;
    }

    /** The alternatives under a path, or none unless the variant is wanted. */
    Map<String, String> alternatives(Variant variant, String path) {
        return wants(variant) ? AlternativePatterns.under(path, bundle.localeIds()) : Map.of();
    }

    /** The locale's ten digits; empty if its numerals, like the Roman, are not positional. */
    public String digits() {
        NumberingSystem system = NumberingSystem.getInstance(locale());
        return system.isAlgorithmic() ? "" : system.getDescription();
    }

    /** The pattern with the numerals that its fields take here. */
    public DatePattern withNumerals(DatePattern pattern) {
        if (wants(Variant.ONE_NUMBER_SYSTEM)) {
            return pattern.mapFields(field -> field.withNumberSystem(null));
        }
        // Japanese writes the first year of an era as 元年 in any pattern that spells out 年.
        boolean firstYear = calendar.id().equals("japanese")
                && locale().getLanguage().equals("ja")
                && pattern.toString().contains("年");
        return firstYear
                ? pattern.mapFields(field -> field.symbol() == 'y' ? field.withNumberSystem("jpanyear") : field)
                : pattern;
    }

    /** A whole text with the spaces and the capital that were asked for. */
    public String finish(String printed) {
        String text = firstCapital ? SentenceStart.capitalize(printed, locale().toLocale()) : printed;
        return plainSpaces ? text.replace('\u202f', ' ').replace('\u00a0', ' ').replace('\u2009', ' ') : text;
    }
}
