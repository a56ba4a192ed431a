package io.cldr4j.catalog.internal;

import io.cldr4j.internal.locale.CldrLocales;
import io.cldr4j.internal.locale.LanguageCodes;
import io.cldr4j.internal.locale.LocaleNames;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the part of a file's name that is a locale from a word that only looks like one. */
final class FileLocales {

    /** Narrower than a language tag, by whose rules {@code my_messages} would be a variant of Burmese. */
    private static final Pattern LOCALE = Pattern.compile(
            "(?<language>[a-z]{2,3})(?:[-_](?<script>[a-z]{4}))?"
                    + "(?:[-_](?<region>[a-z]{2}|[0-9]{3})(?:[-_](?:[a-z0-9]{5,8}|[0-9][a-z0-9]{3}))?"
                    + "|[-_](?:valencia|tarask|polyton))?(?:@[a-z]+)?",
            Pattern.CASE_INSENSITIVE);

    /** As {@code ResourceBundle} spells a locale, whose variant can be any word. */
    private static final Pattern BUNDLE_LOCALE = Pattern.compile(
            "(?<language>[a-z]{2,3})(?:_(?<script>[A-Z][a-z]{3}))?(?:_(?:[A-Z]{2}|[0-9]{3})|_(?=_)|$)(?:_\\w+)?");

    /** Codes of languages without formats in CLDR, which in {@code messages_new} are far more likely to be words. */
    private static final Set<String> WORDS =
            Set.of("new", "sms", "min", "pro", "bin", "del", "bug", "man", "map", "car", "bad", "men", "non");

    /** Codes of languages with formats, in which many names end by chance, as {@code sign_in} and {@code user_id} do. */
    private static final Set<String> LAST_WORDS = Set.of(
            "am", "an", "as", "be", "id", "in", "is", "my", "no", "or", "os", "so", "to", "cad", "cop", "fur", "lag",
            "sat", "sms");

    private FileLocales() {}

    static boolean mayBeLastWord(String text) {
        return LAST_WORDS.contains(text);
    }

    /** Whether a text such as {@code in_de} is a name's last word and a language, since it is no locale that is in use. */
    static boolean isWordAndLanguage(String text, Locale asLocale) {
        int gap = text.indexOf('_');
        return gap > 0
                && mayBeLastWord(text.substring(0, gap))
                && text.substring(gap + 1).matches("[a-z]{2}([-_][A-Z]\\w+)?")
                && amongWords(text.substring(gap + 1)) != null
                && !LanguageCodes.mainRegion(asLocale.getLanguage()).equals(asLocale.getCountry());
    }

    /** The locale in a place where any word may stand, such as the end of a domain's name; else null. */
    static @Nullable Locale amongWords(String text) {
        Matcher parts = LOCALE.matcher(text);
        boolean isTag = parts.matches();
        if (!isTag) {
            parts = BUNDLE_LOCALE.matcher(text);
        }
        if ((!isTag && (!parts.matches() || text.contains("__"))) || !isScript(parts.group("script"))) {
            return null;
        }
        Locale locale = LocaleNames.parse(text).orElse(null);
        String language = parts.group("language").toLowerCase(Locale.ROOT);
        if (locale == null || language.length() == 2) {
            return LanguageCodes.isLanguage(language) ? locale : null;
        }
        // A language that CLDR has no formats for needs its own region to be told from a word, as in ach_UG.
        boolean known = !CldrLocales.ofLanguage(locale.getLanguage()).isEmpty()
                || (!locale.getCountry().isEmpty()
                        && text.contains(locale.getCountry())
                        && LanguageCodes.isLanguage(language)
                        && LanguageCodes.mainRegion(language).equals(locale.getCountry()));
        return known && locale.getLanguage().length() == 3 ? locale : null;
    }

    /** The locale that follows a bundle's basename, where little else can stand; else null. */
    static @Nullable Locale afterBasename(String text) {
        Locale locale = amongWords(text);
        Matcher parts = BUNDLE_LOCALE.matcher(text.replace('-', '_'));
        if (locale != null || !parts.matches() || !isScript(parts.group("script"))) {
            return locale;
        }
        String language = parts.group("language");
        boolean meant =
                LanguageCodes.isOnlyCountry(language) || (LanguageCodes.isLanguage(language) && !WORDS.contains(text));
        // The length tells "bak" from Bashkir, whose code is "ba".
        return LocaleNames.parse(text)
                .filter(parsed -> meant && parsed.getLanguage().length() >= language.length())
                .orElse(null);
    }

    /** The locale that a YAML root key names. One that CLDR lacks counts with a region, or if the file is named so. */
    static @Nullable Locale ofRootKey(String key, @Nullable Locale named) {
        Locale locale = afterBasename(key);
        boolean stated = locale != null
                && (!locale.getCountry().isEmpty()
                        || (named != null && named.getLanguage().equals(locale.getLanguage())));
        return stated ? locale : amongWords(key);
    }

    private static boolean isScript(@Nullable String code) {
        if (code == null || code.equalsIgnoreCase("Hans") || code.equalsIgnoreCase("Hant")) {
            return true;
        }
        try {
            return Character.UnicodeScript.forName(code) != Character.UnicodeScript.UNKNOWN;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
