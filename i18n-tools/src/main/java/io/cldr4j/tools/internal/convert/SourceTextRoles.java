package io.cldr4j.tools.internal.convert;

import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.gettext.GettextHeader;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * Moves texts between the roles of source and translation. Formats such as PO and XLIFF hold both, while JSON, ARB and
 * {@code .properties} hold one text for an id, which in the source language's file is the source text.
 */
record SourceTextRoles(CatalogFormat format, boolean template, Report report) {

    Catalog recast(InputFile input, Catalog catalog) {
        boolean baseBundle = catalog.locale() == null
                && (input.file().format() == CatalogFormat.PROPERTIES
                        || input.file().format() == CatalogFormat.YAML);
        boolean hasText = catalog.entries().stream().anyMatch(CatalogEntry::hasText);
        if (template) {
            Catalog emptied = map(catalog, baseBundle ? SourceTextRoles::textAsSource : this::untranslated);
            return emptied.withEntries(emptied.current())
                    .withLocale(null)
                    .withHeader(catalog.header().with(GettextHeader.LANGUAGE, null));
        } else if (!Feature.heldBy(format).contains(Feature.UNTRANSLATED)) {
            Locale source = catalog.sourceLocale();
            boolean sourceLanguage =
                    catalog.locale() == null ? !hasText : catalog.locale().equals(source);
            return sourceLanguage
                    ? map(catalog, SourceTextRoles::sourceAsText)
                            .withLocale(catalog.locale() == null ? source : catalog.locale())
                    : catalog;
        } else if (baseBundle && format != CatalogFormat.PO) {
            return format == CatalogFormat.STORE
                    ? catalog.withLocale(Objects.requireNonNullElse(catalog.sourceLocale(), Locale.ENGLISH))
                    : map(catalog, SourceTextRoles::textAsSource);
        } else if (hasText
                && catalog.locale() == null
                && (format == CatalogFormat.STORE || format == CatalogFormat.XLIFF_2)) {
            throw new IllegalArgumentException(input.path().path() + " does not say which locale it is for, and "
                    + format.label() + " must. Name it with --locale.");
        }
        return catalog;
    }

    private CatalogEntry untranslated(CatalogEntry entry) {
        if (entry.hasText() || !entry.comments().isEmpty()) {
            report.add("A template holds no translations or translators' comments", entry);
        }
        return entry.toBuilder()
                .translations(entry.pluralId() == null ? List.of() : Collections.nCopies(2, ""))
                .comments(List.of())
                .fuzzy(false)
                .previous(null)
                .build();
    }

    private static CatalogEntry textAsSource(CatalogEntry entry) {
        return entry.toBuilder()
                .source(entry.hasText() ? entry.translation() : null)
                .translation(null)
                .notes(entry.comments())
                .comments(List.of())
                .build();
    }

    private static CatalogEntry sourceAsText(CatalogEntry entry) {
        if (entry.hasText() || (entry.keyed() && entry.source() == null)) {
            return entry;
        }
        return entry.toBuilder()
                .translation(Objects.requireNonNullElse(entry.source(), entry.id()))
                .source(null)
                .fuzzy(false)
                .build();
    }

    private static Catalog map(Catalog catalog, UnaryOperator<CatalogEntry> change) {
        return catalog.withEntries(catalog.entries().stream().map(change).toList());
    }
}
