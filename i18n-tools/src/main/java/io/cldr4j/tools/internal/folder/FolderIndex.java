package io.cldr4j.tools.internal.folder;

import io.cldr4j.internal.locale.LocaleSettings;
import io.cldr4j.translation.internal.index.CatalogIndex;
import io.cldr4j.translation.internal.index.IndexBuilder;
import io.cldr4j.translation.internal.source.CatalogResource;
import io.cldr4j.translation.internal.source.CatalogWarning;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** A catalog folder as the running application sees it, so that a command cannot disagree with what users get. */
public final class FolderIndex {

    private FolderIndex() {}

    /** Faults in single entries and in dependencies' files are the caller's to report. */
    public static CatalogIndex of(List<CatalogResource> resources, Locale sourceLocale) {
        return of(resources, sourceLocale, warning -> {});
    }

    /** @param warnings hears what start-up would log as it reads the files */
    public static CatalogIndex of(
            List<CatalogResource> resources, Locale sourceLocale, Consumer<CatalogWarning> warnings) {
        LocaleSettings settings = new LocaleSettings(List.of(), List.of(), sourceLocale, sourceLocale, false);
        return IndexBuilder.build(resources, settings, true, warnings);
    }
}
