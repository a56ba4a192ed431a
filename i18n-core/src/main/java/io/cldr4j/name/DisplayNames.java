package io.cldr4j.name;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.LocaleDisplayNames;
import com.ibm.icu.text.TimeZoneNames;
import com.ibm.icu.util.Currency;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.Locale;

/** Names things in one locale's language. */
public final class DisplayNames {

    private final Locale locale;

    public DisplayNames(Locale locale) {
        this.locale = locale;
    }

    public String language(Locale language) {
        return LocaleDisplayNames.getInstance(locale).localeDisplayName(language);
    }

    public String region(String code) {
        return LocaleDisplayNames.getInstance(locale).regionDisplayName(code);
    }

    public String currency(String code) {
        return Currency.getInstance(code).getDisplayName(locale);
    }

    public String zone(ZoneId zone) {
        return TimeZoneNames.getInstance(locale).getExemplarLocationName(zone.getId());
    }

    public Comparator<String> collator() {
        return Collator.getInstance(locale).freeze()::compare;
    }
}
