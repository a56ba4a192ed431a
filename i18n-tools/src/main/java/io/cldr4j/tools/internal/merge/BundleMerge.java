package io.cldr4j.tools.internal.merge;

import io.cldr4j.internal.Quote;
import io.cldr4j.internal.locale.LocaleId;
import io.cldr4j.tools.internal.bundle.BundleFile;
import io.cldr4j.tools.internal.folder.CatalogPath;
import io.cldr4j.tools.internal.project.Bundle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A bundle's source texts, which a locale's file gets commented out, so that none of them counts as translated. */
final class BundleMerge {

    /** A locale's file with the keys that it lacked, not yet written. */
    record Outcome(BundleFile file, int added) {}

    private final Bundle bundle;
    private final Locale sourceLocale;
    private final List<CatalogPath> sources;
    private final Map<String, String> texts = new LinkedHashMap<>();

    /** Some teams keep their source texts in the source locale's file, with an empty base file or none. */
    BundleMerge(Bundle bundle, Locale sourceLocale) {
        this.bundle = bundle;
        this.sourceLocale = sourceLocale;
        this.sources = bundle.files().stream()
                .filter(file -> file.name().locale() == null
                        || LocaleId.areAlike(file.name().locale(), sourceLocale))
                .toList();
        sources.forEach(
                file -> BundleFile.read(file.path(), file.charset()).values().forEach(texts::putIfAbsent));
    }

    Bundle bundle() {
        return bundle;
    }

    boolean hasSource() {
        return !sources.isEmpty();
    }

    String whyNoSource() {
        return "the bundle " + Quote.of(bundle.basename()) + " has no file to take the keys from: neither "
                + bundle.basename() + ".properties nor one for the source locale, " + sourceLocale.toLanguageTag();
    }

    /** The files that translate the source texts. */
    List<CatalogPath> translations() {
        return bundle.localeFiles().stream()
                .filter(file -> !sources.contains(file))
                .toList();
    }

    boolean hasPlurals() {
        return texts.values().stream().anyMatch(PluralGuide::isNeededFor);
    }

    /** A file that does not exist is taken as empty. */
    Outcome into(CatalogPath path) {
        BundleFile file = BundleFile.read(path.path(), path.charset(), bundle.lineEnd());
        int added = file.addCommentedOut(texts).size();
        return new Outcome(file, added);
    }
}
