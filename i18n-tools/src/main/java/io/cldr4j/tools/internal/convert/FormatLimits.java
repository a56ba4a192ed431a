package io.cldr4j.tools.internal.convert;

import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.gettext.GettextHeader;
import io.cldr4j.catalog.internal.gettext.KeyInContext;
import io.cldr4j.catalog.internal.gettext.MsgfmtRules;
import io.cldr4j.catalog.internal.json.MessageObjects;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.Header;
import io.cldr4j.catalog.internal.xliff.XliffWriter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Cuts a catalog down to what a format can hold, and reports every cut. */
final class FormatLimits {

    static final String DUPLICATES = "Some messages have the same id; the last translation of each was kept";

    /** Header fields that describe the file, and that every format says in its own way. */
    private static final Set<String> TECHNICAL_FIELDS = Set.of(
            GettextHeader.LANGUAGE,
            GettextHeader.SOURCE_LANGUAGE,
            GettextHeader.CONTENT_TYPE,
            GettextHeader.PLURAL_FORMS,
            "MIME-Version",
            "Content-Transfer-Encoding");

    private final CatalogFormat format;
    private final Set<Feature> missing;
    private final Report report;

    FormatLimits(CatalogFormat format, Report report) {
        this.format = format;
        this.missing = EnumSet.complementOf(EnumSet.copyOf(Feature.heldBy(format)));
        this.report = report;
    }

    Catalog fit(Catalog catalog) {
        List<CatalogEntry> distinct = MsgfmtRules.withoutDuplicates(catalog.entries());
        if (distinct.size() < catalog.entries().size()) {
            report.add(DUPLICATES);
        }
        List<CatalogEntry> entries = new ArrayList<>();
        for (CatalogEntry entry : distinct) {
            if (fits(entry)) {
                entries.add(trim(entry));
            }
        }
        return catalog.withEntries(entries).withHeader(fit(catalog.header()));
    }

    private Header fit(Header header) {
        if (format == CatalogFormat.PO) {
            return header;
        }
        List<String> names = header.fields().stream()
                .map(field -> field.split(":", -1)[0].strip())
                .filter(name -> !name.isEmpty() && !TECHNICAL_FIELDS.contains(name))
                .toList();
        if (!names.isEmpty()) {
            report.add(cannotHold("the header fields " + String.join(", ", names)));
        }
        boolean hasComments = !header.entry().comments().isEmpty()
                || !header.closingComments().isEmpty();
        if (hasComments && format != CatalogFormat.PROPERTIES) {
            report.add(cannotHold("comments on the file as a whole"));
        }
        return header;
    }

    private boolean fits(CatalogEntry entry) {
        for (Feature feature : missing) {
            if (feature.isEssential() && feature.isIn(entry)) {
                report.add(cannotHold(feature.label()) + ", so they were left out", entry);
                return false;
            }
        }
        if (format == CatalogFormat.EXTENSION && !MessageObjects.EXTENSION.canHold(entry)) {
            report.add(
                    cannotHold("keys but of letters, digits and _, or arguments but {0} to {8}")
                            + ", so these were left out",
                    entry);
            return false;
        }
        boolean badId = entry.id().isEmpty()
                ? !isEmptyIdHeld(entry)
                : format == CatalogFormat.ARB && entry.id().startsWith("@");
        if (badId || !texts(entry).allMatch(this::canHold)) {
            report.add(cannotHold(badId ? "such an id" : "a control character") + ", so these were left out", entry);
            return false;
        }
        return true;
    }

    private boolean isEmptyIdHeld(CatalogEntry entry) {
        return switch (format) {
            case PO, MO -> entry.context() != null;
            case STORE, XLIFF, XLIFF_2 -> false;
            case JSON, NESTED_JSON, ARB, PROPERTIES, FORMATJS, EXTENSION, YAML -> true;
        };
    }

    /** The writers pass over what they have no place for, so only a source text needs moving. */
    private CatalogEntry trim(CatalogEntry entry) {
        CatalogEntry.Builder trimmed = entry.toBuilder();
        for (Feature feature : missing) {
            if (feature == Feature.SOURCE && format == CatalogFormat.PO && KeyInContext.appliesTo(entry)) {
                continue;
            }
            if (feature == Feature.SOURCE && entry.source() != null && !missing.contains(Feature.NOTES)) {
                Stream<String> source = ("Source text: " + entry.source()).lines();
                trimmed.notes(Stream.concat(entry.notes().stream(), source).toList());
                report.add(cannotHold(feature.label()) + ", so it became a note", entry);
            } else if (feature.isIn(entry)) {
                report.add(cannotHold(feature.label()), entry);
            }
        }
        if (format == CatalogFormat.PO && MsgfmtRules.needsReview(KeyInContext.written(entry))) {
            report.add(
                    "Marked fuzzy, since gettext wants a line break at the start or end of both texts or none", entry);
        }
        return trimmed.build();
    }

    private boolean canHold(String text) {
        return switch (format) {
            case PO, MO -> MsgfmtRules.canHold(text);
            case XLIFF, XLIFF_2 -> XliffWriter.canHold(text);
            case STORE, JSON, NESTED_JSON, ARB, PROPERTIES, FORMATJS, EXTENSION, YAML -> true;
        };
    }

    private static Stream<String> texts(CatalogEntry entry) {
        return Stream.of(
                        Stream.of(entry.context(), entry.id(), entry.source()).filter(Objects::nonNull),
                        entry.translations().stream(),
                        entry.comments().stream(),
                        entry.notes().stream())
                .flatMap(texts -> texts);
    }

    private String cannotHold(String what) {
        return "The target (" + format.label() + ") cannot hold " + what;
    }
}
