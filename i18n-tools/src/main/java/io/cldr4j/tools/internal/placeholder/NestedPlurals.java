package io.cldr4j.tools.internal.placeholder;

import com.ibm.icu.text.PluralRules;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.placeholder.ForeignText;
import io.cldr4j.catalog.internal.placeholder.PlaceholderSyntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Joins Rails' keys {@code item.one} and {@code item.other} into one ICU plural under {@code item}. */
final class NestedPlurals {

    /** What the texts of such a plural are written in. */
    static final PlaceholderSyntax SYNTAX = PlaceholderSyntax.PERCENT_BRACE;

    private static final String COUNT = "count";
    private static final String OTHER = "other";
    private static final List<String> CATEGORIES = List.of("0", "1", "zero", "one", "two", "few", "many", OTHER);

    private NestedPlurals() {}

    /**
     * The plurals of a catalog. Other files have keys such as {@code step.one} and {@code gender.other}.
     *
     * @param isRails whether Rails' placeholders are used throughout it; if not, a plural must show its count
     */
    static List<SuffixedPlurals.Joined> in(Catalog catalog, boolean isRails) {
        List<CatalogEntry> entries = catalog.current();
        Map<String, Map<String, CatalogEntry>> groups = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (CatalogEntry entry : entries) {
            int dot = entry.id().lastIndexOf('.');
            taken.add(entry.id());
            if (dot > 0
                    && entry.keyed()
                    && entry.context() == null
                    && entry.source() == null
                    && entry.pluralId() == null) {
                groups.computeIfAbsent(entry.id().substring(0, dot), stem -> new LinkedHashMap<>())
                        .put(entry.id().substring(dot + 1), entry);
            }
        }
        Set<String> ofLanguage = PluralRules.forLocale(Objects.requireNonNullElse(catalog.locale(), Locale.ENGLISH))
                .getKeywords();
        List<SuffixedPlurals.Joined> joined = new ArrayList<>();
        groups.forEach((stem, forms) -> {
            if (!taken.contains(stem) && isPlural(forms, ofLanguage, isRails)) {
                List<CatalogEntry> members = List.copyOf(forms.values());
                CatalogEntry plural = members.get(0).toBuilder()
                        .id(stem)
                        .alias(null)
                        .translation(message(forms, ofLanguage))
                        .fuzzy(members.stream().anyMatch(CatalogEntry::fuzzy))
                        .build();
                joined.add(new SuffixedPlurals.Joined(plural, members));
            }
        });
        return joined;
    }

    private static boolean isPlural(Map<String, CatalogEntry> forms, Set<String> ofLanguage, boolean isRails) {
        CatalogEntry other = forms.get(OTHER);
        if (other == null || !other.hasText() || !CATEGORIES.containsAll(forms.keySet())) {
            return false;
        } else if (other.translation().contains("%{count}")) {
            return true;
        }
        // No number would pick a German "step.two". A file that lists spare forms for its plurals has "few" too.
        boolean steps = forms.containsKey("two") && !ofLanguage.contains("two") && !forms.containsKey("few");
        return isRails && !steps && (forms.size() > 1 || ofLanguage.size() == 1);
    }

    private static String message(Map<String, CatalogEntry> forms, Set<String> ofLanguage) {
        StringBuilder icu = new StringBuilder("{" + COUNT + ", plural,");
        for (String category : CATEGORIES) {
            CatalogEntry form = forms.get(category);
            if (form != null && form.hasText()) {
                ForeignText text = SYNTAX.parseForm(form.translation(), List.of());
                icu.append(' ').append(selector(category, ofLanguage.contains("zero") || forms.containsKey("0")));
                icu.append(" {")
                        .append(text.toIcu(text.arguments(), COUNT, COUNT))
                        .append('}');
            }
        }
        return icu.append('}').toString();
    }

    /** Rails shows "zero" for 0 in every language, unless there is a key "0". */
    private static String selector(String form, boolean zeroIsCategory) {
        return switch (form) {
            case "0", "1" -> "=" + form;
            case "zero" -> zeroIsCategory ? form : "=0";
            default -> form;
        };
    }
}
