package io.cldr4j.translation.internal.source;

import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.CatalogName;
import java.util.Locale;
import java.util.Optional;

/** Says why a file that looks like a catalog is none. A README, or an editor's backup, needs no explanation. */
public final class UnreadName {

    private UnreadName() {}

    /** @param path one under a catalog folder, for which {@link CatalogName#of} has no name */
    static Optional<CatalogWarning> of(String path, String description) {
        if (path.startsWith(".") || path.contains("/.")) {
            return Optional.empty();
        } else if (CatalogFormat.isForeign(path)) {
            String asJson = path.substring(0, path.lastIndexOf('.')) + ".json";
            return CatalogName.of(asJson)
                    .filter(name -> name.locale() != null && !CatalogName.mayEndInWord(asJson))
                    .map(name -> warning(description, "its format is not known", "Export it as PO or XLIFF"));
        } else if (CatalogFormat.ofFile(path).isEmpty()) {
            return Optional.empty();
        } else if (path.toLowerCase(Locale.ROOT).endsWith(".pot")) {
            return Optional.of(
                    warning(description, "it is a template in a subfolder", "Move it to the catalog folder"));
        }
        String extension = path.substring(path.lastIndexOf('.'));
        return Optional.of(warning(
                description,
                path.indexOf('/') < 0 ? "its name has no locale" : "its folders are not named as a catalog's are",
                "If it is a catalog, name it like de" + extension + " or de/shop" + extension
                        + "; if not, move it out of the catalog folder"));
    }

    /** For a file such as {@code messages_de.yml} in the folder of the bundle whose basename ends in the stem. */
    public static Optional<CatalogWarning> besideBundle(String stem, String file, String description) {
        return CatalogFormat.ofFile(file)
                .filter(format -> format != CatalogFormat.PROPERTIES)
                .flatMap(format -> CatalogName.ofBundle(stem, file.substring(0, file.lastIndexOf('.')) + ".properties"))
                .filter(name -> name.locale() != null)
                .map(name -> warning(
                        description,
                        "a basename stands only for .properties files",
                        "Move it into the catalog folder, as messages" + file.substring(stem.length())));
    }

    static CatalogWarning warning(String file, String why, String fix) {
        return new CatalogWarning(CatalogWarning.Kind.NOT_READ, file, 0, "The file is not read, because " + why, fix);
    }
}
