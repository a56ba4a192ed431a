package io.cldr4j.locale;

import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.LocaleMatcher;
import com.ibm.icu.util.ULocale;
import io.cldr4j.internal.BoundedCache;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Picks the known locale that suits a request best, by CLDR's distances between languages. */
final class Negotiator {

    private static final int WISHES_AT_ONCE = 6;

    private final Set<Locale> known;
    private final List<Locale> real;
    private final LocaleMatcher matcher;
    private final BoundedCache<String, Optional<Locale>> results = new BoundedCache<>(2_048, this::negotiate);

    Negotiator(List<Locale> known) {
        this.known = Set.copyOf(known);
        // A pseudo-locale is served only to those who name it.
        this.real =
                known.stream().filter(locale -> PseudoLocale.of(locale) == null).toList();
        this.matcher = LocaleMatcher.builder()
                .setSupportedULocales(real.stream().map(Negotiator::forMatching).toList())
                .build();
    }

    Optional<Locale> match(String header) {
        return results.get(AcceptLanguage.shorten(header));
    }

    private Optional<Locale> negotiate(String header) {
        List<Locale> wanted =
                AcceptLanguage.parse(header).stream().filter(this::hasScript).toList();
        // The matcher ranks each further wish lower, until it ignores them; so a long list goes to it in parts.
        for (int from = 0; from < wanted.size(); from += WISHES_AT_ONCE) {
            Optional<Locale> best = bestOf(wanted.subList(from, Math.min(wanted.size(), from + WISHES_AT_ONCE)));
            if (best.isPresent()) {
                return best;
            }
        }
        return Optional.empty();
    }

    /** CLDR's distances let Simplified and Traditional Chinese stand in for each other, which we never do. */
    private boolean hasScript(Locale wish) {
        if (!wish.getLanguage().equals("zh")) {
            return true;
        }
        LocaleId wanted = LocaleId.of(wish).languageAndScript();
        return real.stream()
                .filter(locale -> locale.getLanguage().equals("zh"))
                .anyMatch(locale -> LocaleId.of(locale).languageAndScript().equals(wanted));
    }

    private Optional<Locale> bestOf(List<Locale> wanted) {
        Locale first = wanted.get(0);
        if (known.contains(first.stripExtensions())) {
            return Optional.of(withExtensions(first.stripExtensions(), first));
        }
        LocaleMatcher.Result result = matcher.getBestMatchResult(
                wanted.stream().map(Negotiator::forMatching).toList());
        if (result.getSupportedIndex() < 0 || result.getDesiredIndex() < 0) {
            return Optional.empty();
        }
        Locale desired = wanted.get(result.getDesiredIndex());
        Locale best = known.contains(desired.stripExtensions())
                ? desired.stripExtensions()
                : real.get(result.getSupportedIndex());
        return Optional.of(withExtensions(best, desired));
    }

    private static ULocale forMatching(Locale locale) {
        String region = PseudoLocale.of(locale) == null ? locale.getCountry() : "";
        return new ULocale(locale.getLanguage() + "_" + locale.getScript() + "_" + region);
    }

    private static Locale withExtensions(Locale locale, Locale desired) {
        if (!desired.hasExtensions()) {
            return locale;
        }
        Locale.Builder builder = new Locale.Builder().setLocale(locale);
        for (String key : List.of("nu", "ca", "hc")) {
            String type = desired.getUnicodeLocaleType(key);
            if (type != null && isValid(key, type)) {
                builder.setUnicodeLocaleKeyword(key, type);
            }
        }
        return builder.build();
    }

    private static boolean isValid(String key, String type) {
        return switch (key) {
            case "nu" ->
                List.of("native", "traditio", "finance").contains(type)
                        || Arrays.asList(NumberingSystem.getAvailableNames()).contains(type);
            case "ca" ->
                Arrays.stream(Calendar.getKeywordValuesForLocale("calendar", ULocale.ROOT, false))
                        .anyMatch(calendar -> type.equals(ULocale.toUnicodeLocaleType("ca", calendar)));
            default -> List.of("h11", "h12", "h23", "h24").contains(type);
        };
    }
}
