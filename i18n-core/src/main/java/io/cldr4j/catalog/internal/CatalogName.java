package io.cldr4j.catalog.internal;

import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.internal.locale.LocaleNames;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a file's path under a catalog folder says about it.
 *
 * @param locale null for a base bundle, a template, {@code messages.json}, or a file that names its locale inside
 * @param template whether it is a POT file
 */
public record CatalogName(CatalogFormat format, @Nullable Locale locale, String domain, boolean template) {

    /** The name of the one store for all locales. */
    public static final String STORE = "messages.json";

    private static final String EXTENSION_FOLDER = "_locales";

    private static final String BUNDLE_EXTENSION = ".properties";

    private static final Set<String> DEFAULT_STEMS = Set.of("messages", "intl", Catalog.DEFAULT_DOMAIN);

    private static final Set<String> TWO_LETTER_LANGUAGES = Set.of(Locale.getISOLanguages());

    /** Whether the file's messages in a locale, or in none, are the list that {@code extract} writes. */
    public boolean isTemplateFor(@Nullable Locale messages) {
        return template || (format == CatalogFormat.STORE && messages == null);
    }

    /** The name of a file, or empty if the file is no catalog. */
    public static Optional<CatalogName> of(String pathUnderCatalogFolder) {
        String[] path = pathUnderCatalogFolder.replace('\\', '/').split("/", -1);
        String file = path[path.length - 1];
        CatalogFormat format = CatalogFormat.ofFile(file).orElse(null);
        if (format == null || file.startsWith(".")) {
            return Optional.empty();
        }
        // Symfony marks ICU catalogs in their name; ours all are.
        String stem = file.substring(0, file.lastIndexOf('.')).replace("+intl-icu", "");
        if (file.toLowerCase(Locale.ROOT).endsWith(".pot")) {
            return path.length == 1 ? Optional.of(new CatalogName(format, null, domain(stem, format), true)) : none();
        } else if (path.length == 1) {
            return file.equals(STORE) ? named(CatalogFormat.STORE, null, "") : ofStem(format, stem);
        }
        Locale locale = localeOfFolder(path);
        boolean isBundle = format == CatalogFormat.JSON || format == CatalogFormat.YAML;
        Locale ofStem = isBundle && path.length == 2 && !path[0].startsWith(".") ? FileLocales.amongWords(stem) : null;
        // Nobody keeps a domain "de" in Skolt Sami.
        if (ofStem != null && (locale == null || (path[0].equals("sms") && !ofStem.equals(locale)))) {
            return named(format, ofStem, path[0]);
        } else if (path.length == 3 && path[0].equals(EXTENSION_FOLDER) && file.equals(STORE)) {
            locale = LocaleNames.parse(path[1]).orElse(null);
        }
        return locale == null ? none() : inLocaleFolder(format, locale, stem);
    }

    /**
     * Whether a fault in the catalog of this path is only a warning. Applications keep YAML, and JSON in folders that are
     * no locale's, for other programs too.
     */
    public static boolean isOptional(String pathUnderCatalogFolder) {
        String[] path = pathUnderCatalogFolder.split("/", -1);
        CatalogFormat format = CatalogFormat.ofFile(pathUnderCatalogFolder).orElse(null);
        return format == CatalogFormat.YAML
                || (format == CatalogFormat.JSON && path.length > 1 && localeOfFolder(path) == null);
    }

    /** Whether the locale of a JSON or YAML file may as well be the last word of its name, as in {@code sign_in.json}. */
    public static boolean mayEndInWord(String pathUnderCatalogFolder) {
        String path = pathUnderCatalogFolder;
        int gap = path.lastIndexOf('_');
        int dot = path.lastIndexOf('.');
        return gap > 0
                && dot > gap
                && FileLocales.mayBeLastWord(path.substring(gap + 1, dot))
                && path.indexOf('/') < 0
                && of(path).filter(name -> name.format == CatalogFormat.JSON || name.format == CatalogFormat.YAML)
                        .filter(name -> name.domain.equals(path.substring(0, gap))
                                && !name.domain.equals(Catalog.DEFAULT_DOMAIN))
                        .isPresent();
    }

    private static @Nullable Locale localeOfFolder(String[] path) {
        if (path.length == 3 && path[1].equalsIgnoreCase("LC_MESSAGES")) {
            return LocaleNames.parse(withoutCodeset(path[0])).orElse(null);
        }
        return path.length == 2 ? FileLocales.amongWords(withoutCodeset(path[0])) : null;
    }

    /** A basename of Spring's as a path on the class path: {@code i18n.messages} is {@code i18n/messages}. */
    public static String pathOfBundle(String basename) {
        return basename.strip().replace('.', '/').replaceFirst("^/+", "");
    }

    /**
     * The name of one of a Spring bundle's files, which is in the default domain whatever its basename is.
     *
     * @param stem the basename without its folders
     * @return empty if the file is neither the base bundle nor the stem followed by a locale
     */
    public static Optional<CatalogName> ofBundle(String stem, String file) {
        if (file.equals(stem + BUNDLE_EXTENSION)) {
            return named(CatalogFormat.PROPERTIES, null, "");
        }
        Locale locale = file.startsWith(stem + "_") && file.endsWith(BUNDLE_EXTENSION)
                ? FileLocales.afterBasename(file.substring(stem.length() + 1, file.lastIndexOf('.')))
                : null;
        return locale == null ? none() : named(CatalogFormat.PROPERTIES, locale, "");
    }

    /** A file may repeat the locale of its folder, as in {@code de/de.po} and {@code de/messages_de.properties}. */
    private static Optional<CatalogName> inLocaleFolder(CatalogFormat format, Locale locale, String stem) {
        return ofStem(format, stem).filter(name -> locale.equals(name.locale)).or(() -> named(format, locale, stem));
    }

    private static Optional<CatalogName> ofStem(CatalogFormat format, String stem) {
        Optional<CatalogName> bundle =
                format == CatalogFormat.PROPERTIES ? ofBundle("messages", stem + BUNDLE_EXTENSION) : none();
        if (bundle.isPresent()) {
            return bundle;
        }
        Locale whole = FileLocales.amongWords(stem);
        // Three letters before an underscore and a language, as in sms_de, are a bundle's base name.
        boolean baseName = stem.indexOf('_') == 3 && TWO_LETTER_LANGUAGES.contains(stem.substring(4));
        if (whole != null && !baseName) {
            return named(format, whole, "");
        }
        for (int i = 1; i < stem.length(); i++) {
            Locale locale = stem.charAt(i) == '_' || stem.charAt(i) == '.'
                    ? FileLocales.amongWords(stem.substring(i + 1))
                    : null;
            if (locale != null && !FileLocales.isWordAndLanguage(stem.substring(i + 1), locale)) {
                return named(format, locale, stem.substring(0, i));
            }
        }
        // A JSON file has no other way to name its locale, and most JSON files are no catalogs.
        return format == CatalogFormat.JSON ? none() : named(format, null, stem);
    }

    /** POSIX names a folder {@code de_DE.UTF-8}. */
    private static String withoutCodeset(String folder) {
        return folder.replaceFirst("(?i)\\.(utf|iso)[-\\d]+", "");
    }

    private static String domain(String stem, CatalogFormat format) {
        boolean isDefault =
                stem.isEmpty() || DEFAULT_STEMS.contains(stem) || (format == CatalogFormat.ARB && stem.equals("app"));
        return isDefault ? Catalog.DEFAULT_DOMAIN : stem;
    }

    private static Optional<CatalogName> named(CatalogFormat format, @Nullable Locale locale, String stem) {
        return Optional.of(new CatalogName(format, locale, domain(stem, format), false));
    }

    private static Optional<CatalogName> none() {
        return Optional.empty();
    }
}
