package io.cldr4j.catalog.internal.gettext;

import com.ibm.icu.text.PluralRules;
import io.cldr4j.catalog.internal.model.FormatException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The rule of a file that has no {@code Plural-Forms}. */
final class UsualPluralForms {

    private UsualPluralForms() {}

    /**
     * Two forms are singular and plural, as gettext assumes. Any other number must be that of the language.
     *
     * @throws FormatException if nothing says which form is for which numbers
     */
    static PluralForms of(@Nullable Locale locale, int forms) {
        if (forms != 2 && locale != null) {
            PluralForms usual = PluralForms.parse(CldrPlurals.pluralForms(locale));
            List<String> categories = CldrPlurals.categories(PluralRules.forLocale(locale));
            // Gettext has Latvian's form for zero last, and translation services have it first.
            boolean twoOrders = categories.equals(List.of("zero", "one", "other"));
            if (forms == usual.count() && !twoOrders) {
                return usual;
            } else if (forms == categories.size() && !twoOrders) {
                // The last is for fractions, which no whole number picks.
                return PluralForms.parse(CldrPlurals.pluralForms(locale).replaceFirst("\\d+", Integer.toString(forms)));
            }
        }
        if (forms > 2) {
            throw new FormatException(
                    0, "a plural has " + forms + " forms, and no header Plural-Forms says which is for which numbers");
        }
        return PluralForms.GERMANIC;
    }
}
