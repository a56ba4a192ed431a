package io.cldr4j.translation;

import io.cldr4j.format.Formats;
import io.cldr4j.internal.Internal;
import io.cldr4j.locale.LocaleSettings;
import java.util.List;

/**
 * What the configuration says about catalogs.
 *
 * @param readMessages false where the message provider is off, so that catalogs only say which locales there are
 * @hidden
 */
@Internal
public record TranslationSettings(
        List<CatalogLocation> locations,
        boolean reload,
        boolean readMessages,
        boolean pseudoBrackets,
        LocaleSettings locales,
        Formats formats,
        Problems problems) {}
