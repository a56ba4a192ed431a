package io.cldr4j.internal.name;

import com.ibm.icu.text.CurrencyMetaInfo;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import io.cldr4j.internal.Lazy;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The codes that a form offers. They are the same for every reader, so that a stored choice is always among them. */
final class CodeLists {

    static final String UTC = "Etc/UTC";

    /** ISO 3166 has no code for Kosovo; banks, carriers and CLDR use this one. */
    private static final String KOSOVO = "XK";

    private static final Lazy<List<String>> LANGUAGES = new Lazy<>(CodeLists::findLanguages);
    private static final Lazy<List<String>> ZONES = new Lazy<>(CodeLists::findZones);

    private CodeLists() {}

    /** The countries and territories of ISO 3166. CLDR's own list has parts of them too, such as the Canary Islands. */
    static List<String> regions() {
        return Stream.concat(Stream.of(Locale.getISOCountries()), Stream.of(KOSOVO))
                .distinct()
                .toList();
    }

    /** Those that are legal tender somewhere, which leaves out gold, funds and withdrawn money. */
    static List<String> currencies(Instant now) {
        return CurrencyMetaInfo.getInstance()
                .currencies(CurrencyMetaInfo.CurrencyFilter.onDate(now.toEpochMilli())
                        .withTender());
    }

    /** The languages that CLDR has formats for, and the main language of each country, such as Haiti's. */
    static List<String> languages() {
        return LANGUAGES.get();
    }

    private static List<String> findLanguages() {
        Stream<ULocale> ofCountries =
                regions().stream().map(code -> ULocale.addLikelySubtags(new ULocale("und_" + code)));
        return Stream.concat(Stream.of(ULocale.getAvailableLocales()), ofCountries)
                .map(ULocale::getLanguage)
                .filter(code -> !code.isEmpty() && !code.equals("und"))
                .distinct()
                .toList();
    }

    /** UTC and the zones of IANA's {@code zone.tab}, which has at least one for each inhabited country. */
    static List<String> zones() {
        return ZONES.get();
    }

    private static List<String> findZones() {
        Set<String> known = ZoneId.getAvailableZoneIds();
        List<String> ids = new ArrayList<>(List.of(UTC));
        for (String id : TimeZone.getAvailableIDs(TimeZone.SystemTimeZoneType.CANONICAL_LOCATION, null, null)) {
            // CLDR never renames a zone, so it has Asia/Calcutta. A JDK may be older than a name, or than a zone.
            Stream.of(TimeZone.getIanaID(id), id)
                    .filter(known::contains)
                    .findFirst()
                    .ifPresent(ids::add);
        }
        return List.copyOf(ids);
    }
}
