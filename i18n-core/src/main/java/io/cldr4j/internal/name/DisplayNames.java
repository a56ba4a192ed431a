package io.cldr4j.internal.name;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.LocaleDisplayNames;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.Region;
import io.cldr4j.internal.Lazy;
import io.cldr4j.internal.Quote;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;

/** Names things in one locale's language, and sorts as it does. */
public final class DisplayNames {

    private static final DisplayNames ENGLISH = new DisplayNames(Locale.ENGLISH);

    private final Locale locale;
    private final Lazy<LocaleDisplayNames> names;
    private final Lazy<ZoneNames> zoneNames;

    public DisplayNames(Locale locale) {
        this.locale = locale;
        this.names = new Lazy<>(() -> LocaleDisplayNames.getInstance(locale.stripExtensions()));
        this.zoneNames = new Lazy<>(() -> new ZoneNames(locale));
    }

    /** The language with its script and region: "German (Switzerland)". One that CLDR cannot name gives its code. */
    public String language(Locale language) {
        return names.get().localeDisplayName(language.stripExtensions());
    }

    /** For an ISO 3166 or UN M.49 code, in any letter case. */
    public String region(String code) {
        Region region;
        try {
            region = Region.getInstance(code.strip().toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("Unknown region " + Quote.of(code)
                    + "; give an ISO 3166 code such as DE, or a UN M.49 code such as 419");
        }
        return names.get().regionDisplayName(region.toString());
    }

    public String currency(String code) {
        String iso = code.strip().toUpperCase(Locale.ROOT);
        if (!Currency.isAvailable(iso, null, null)) {
            throw new IllegalArgumentException(
                    "Unknown currency " + Quote.of(code) + "; give an ISO 4217 code such as EUR");
        }
        return currencyOf(iso);
    }

    private String currencyOf(String iso) {
        return Currency.getInstance(iso).getName(locale.stripExtensions(), Currency.LONG_NAME, null);
    }

    /** The name that holds all year: "Central European Time". */
    public String zone(ZoneId zone) {
        return zoneNames.get().name(zone);
    }

    public Map<String, String> regions() {
        return list(CodeLists.regions(), DisplayNames::region);
    }

    public Map<String, String> currencies(Instant now) {
        return list(CodeLists.currencies(now), DisplayNames::currencyOf);
    }

    public Map<String, String> languages() {
        return list(CodeLists.languages(), (in, code) -> in.language(Locale.forLanguageTag(code)));
    }

    public Map<String, String> zones(Instant now) {
        ZoneNames zones = zoneNames.get();
        return NameList.of(CodeLists.zones(), id -> zones.label(id, now), collator());
    }

    /** Where the language has no name, ICU gives the code. Nobody could choose from codes, so English stands in. */
    private Map<String, String> list(List<String> codes, BiFunction<DisplayNames, String, String> namer) {
        return NameList.of(
                codes,
                code -> {
                    String name = namer.apply(this, code);
                    return name.equals(code) ? namer.apply(ENGLISH, code) : name;
                },
                collator());
    }

    /** Thread-safe. A frozen collator compares under a lock of its own, so each caller gets another one. */
    public Comparator<String> collator() {
        return Collator.getInstance(locale).freeze()::compare;
    }
}
