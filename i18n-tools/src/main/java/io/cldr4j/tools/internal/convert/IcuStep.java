package io.cldr4j.tools.internal.convert;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.CatalogFile;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.tools.internal.placeholder.IcuConversion;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The step of a conversion that rewrites the input's messages in ICU syntax.
 *
 * @param all whether {@code --icu} was given, without which only what the file states is converted
 */
record IcuStep(InputFile input, boolean all, Supplier<Locale> sourceLocale, Report report) {

    Catalog apply(Catalog catalog) {
        try {
            IcuConversion conversion = all
                    ? IcuConversion.ofAll(catalog, sourceLocale.get(), report::add)
                    : IcuConversion.ofStated(catalog, report::add);
            if (!conversion.isExact()) {
                report.add("Plural-Forms differs from the CLDR rules of the file's locale, or the locale is not known"
                        + " (name it with --locale): the plurals choose as gettext does only from 0 to 1,000");
            }
            return conversion.catalog();
        } catch (FormatException e) {
            throw new CatalogException(input.path().path().toString(), e.line(), e.why(), e);
        }
    }

    /** The input with every one of its catalogs converted, and all else as it is. */
    CatalogFile applyToFile(@Nullable Locale asked, LooseFile target) {
        List<Catalog> catalogs = input.file().catalogs();
        if (catalogs.size() != 1) {
            return input.file().withCatalogs(catalogs.stream().map(this::apply).toList());
        }
        // Plurals need the locale, which only the file's name may say.
        Catalog only = catalogs.get(0);
        Catalog converted =
                apply(only.withLocale(input.choose(asked, null, target, report).locale()));
        return input.file().withCatalogs(List.of(only.withEntries(converted.entries())));
    }
}
