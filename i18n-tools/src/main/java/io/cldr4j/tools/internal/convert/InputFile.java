package io.cldr4j.tools.internal.convert;

import io.cldr4j.catalog.internal.CatalogFile;
import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.MessageKey;
import io.cldr4j.internal.Quote;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The file to convert, and the choice of one catalog from it for a target that holds no more. */
record InputFile(LooseFile path, CatalogFile file) {

    /** The catalog for a locale and domain that were asked for; where they are null, the names of the files decide. */
    Catalog choose(@Nullable Locale locale, @Nullable String domain, LooseFile target, Report report) {
        List<Catalog> all = file.catalogs();
        if (file.format() == CatalogFormat.STORE) {
            return fromStore(locale, domain, target, report);
        }
        List<Locale> locales = locales();
        Locale inside = locales.size() > 1
                ? pick("locale", locales, locale, target.locale(), Locale::toLanguageTag, report)
                : locales.stream().findFirst().orElse(null);
        Catalog first = all.get(0);
        List<CatalogEntry> entries = all.stream()
                .filter(catalog -> catalog.locale() == null || catalog.locale().equals(inside))
                .flatMap(catalog -> catalog.entries().stream())
                .toList();
        boolean translated = entries.stream().anyMatch(CatalogEntry::hasText);
        Locale found = Stream.of(
                        locale,
                        locale == null && locales.size() == 1 ? nameOr(locales.get(0), target, report) : inside,
                        path.locale(),
                        translated ? target.locale() : null)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        String named = path.domain();
        return new Catalog(
                path.template() ? null : found,
                first.sourceLocale(),
                domain != null ? domain : named != null ? named : Catalog.DEFAULT_DOMAIN,
                first.header(),
                entries);
    }

    /** A header is often stale in a file that was copied to its place, but a loose file's name may be any word. */
    private Locale nameOr(Locale inside, LooseFile target, Report report) {
        Locale named = path.locale();
        if (named == null) {
            return inside;
        }
        boolean gettext = file.format() == CatalogFormat.PO || file.format() == CatalogFormat.MO;
        boolean differ = !Imported.areSame(named, inside);
        Locale chosen = path.placed() || (differ && gettext && named.equals(target.locale())) ? named : inside;
        if (differ) {
            report.add(path.path() + " is named for " + named.toLanguageTag() + ", but says " + inside.toLanguageTag()
                    + " inside. It was taken as " + chosen.toLanguageTag() + "; --locale overrules that");
        }
        return chosen;
    }

    private Catalog fromStore(@Nullable Locale locale, @Nullable String domain, LooseFile target, Report report) {
        List<String> domains = file.catalogs().stream()
                .filter(catalog -> catalog.locale() == null)
                .map(Catalog::domain)
                .toList();
        String hint =
                target.domain() != null && domains.contains(target.domain()) ? target.domain() : Catalog.DEFAULT_DOMAIN;
        String chosenDomain = domains.isEmpty() ? hint : pick("domain", domains, domain, hint, Quote::of, report);
        List<Locale> locales = locales();
        Locale chosenLocale = target.template() || (locales.isEmpty() && locale == null)
                ? null
                : pick("locale", locales, locale, target.locale(), Locale::toLanguageTag, report);
        Map<MessageKey, CatalogEntry> translations = new HashMap<>();
        entries(chosenLocale, chosenDomain)
                .forEach(entry -> translations.merge(entry.key(), entry, (one, other) -> one.obsolete() ? other : one));
        return Catalog.of(
                chosenLocale,
                chosenDomain,
                entries(null, chosenDomain)
                        .filter(message -> !message.obsolete() || translations.containsKey(message.key()))
                        .map(message -> translations.getOrDefault(message.key(), message))
                        .distinct()
                        .toList());
    }

    private Stream<CatalogEntry> entries(@Nullable Locale locale, String domain) {
        return file.catalogs().stream()
                .filter(catalog -> Objects.equals(catalog.locale(), locale)
                        && catalog.domain().equals(domain))
                .flatMap(catalog -> catalog.entries().stream());
    }

    private List<Locale> locales() {
        return file.catalogs().stream()
                .map(Catalog::locale)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private <T> T pick(
            String what,
            List<T> present,
            @Nullable T asked,
            @Nullable T hint,
            Function<T, String> name,
            Report report) {
        T choice = asked;
        if (choice == null) {
            choice = present.size() == 1 ? present.get(0) : hint;
        }
        if (choice == null || !present.contains(choice)) {
            throw new IllegalArgumentException(path.path() + " has the " + what + "s "
                    + present.stream().map(name).toList() + ", and the target holds one. Name one with --" + what
                    + ".");
        }
        if (present.size() > 1) {
            report.add("The target holds one " + what + ", so only " + name.apply(choice) + " was taken from "
                    + present.stream().map(name).toList());
        }
        return choice;
    }
}
