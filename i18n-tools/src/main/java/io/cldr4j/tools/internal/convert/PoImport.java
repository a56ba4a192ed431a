package io.cldr4j.tools.internal.convert;

import io.cldr4j.catalog.internal.CatalogFile;
import io.cldr4j.catalog.internal.gettext.ClassicMessages;
import io.cldr4j.catalog.internal.gettext.GettextHeader;
import io.cldr4j.catalog.internal.gettext.MsgfmtRules;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.model.Header;
import io.cldr4j.catalog.internal.model.MessageKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Puts a catalog into an existing PO file. An entry that the input has no text for stays as it is, and where it is. */
final class PoImport {

    /** The fields that say what the target is, whatever a translator's tool has made of them. */
    private static final Set<String> OWN_FIELDS = Set.of(GettextHeader.LANGUAGE, GettextHeader.CONTENT_TYPE);

    private final LooseFile target;
    private final Catalog old;
    private final Catalog incoming;
    private final Report report;
    private final Map<MessageKey, CatalogEntry> entries = new LinkedHashMap<>();
    private final List<CatalogEntry> added = new ArrayList<>();

    /** The target's classic entries, by the id that they have in a format that holds only ICU messages. */
    private final Map<MessageKey, CatalogEntry> classicByIcuId = new HashMap<>();

    private PoImport(LooseFile target, Catalog old, Catalog incoming, Report report) {
        this.target = target;
        this.old = old;
        this.incoming = incoming;
        this.report = report;
        ClassicMessages classic = new ClassicMessages(old);
        for (CatalogEntry entry : MsgfmtRules.withoutDuplicates(old.entries())) {
            entries.put(entry.key(), entry);
            if (!entry.obsolete() && entry.source() == null && ClassicMessages.isClassic(entry)) {
                toIcu(classic, entry).ifPresent(icu -> classicByIcuId.putIfAbsent(icu.key(), entry));
            }
        }
    }

    static CatalogFile into(LooseFile target, Catalog incoming, boolean fromTemplate, Report report) {
        CatalogFile po = target.read();
        Catalog old = po.catalogs().get(0);
        Locale locale = target.placed() || old.locale() == null ? target.locale() : old.locale();
        Imported.requireLocale(target.path(), locale, incoming.locale());
        PoImport into =
                new PoImport(target, old.withLocale(locale != null ? locale : incoming.locale()), incoming, report);
        incoming.entries().forEach(into::take);
        return po.withCatalogs(List.of(into.result(fromTemplate)));
    }

    private void take(CatalogEntry entry) {
        CatalogEntry before = entries.get(entry.key());
        CatalogEntry classic = entry.pluralId() == null && !entry.obsolete() ? classicByIcuId.get(entry.key()) : null;
        if (classic != null && (before == null || before.obsolete() || before.equals(classic))) {
            takeAsClassic(classic, entry);
        } else if (before == null) {
            added.add(entry);
        } else if (before.pluralId() != null && entry.pluralId() == null && before.hasText() && entry.hasText()) {
            report.add("Skipped, since the target has plural forms where the input has one text", entry);
        } else {
            combine(before, entry);
        }
    }

    private void combine(CatalogEntry before, CatalogEntry entry) {
        entries.put(
                before.key(),
                Imported.combine(before, entry, report)
                        .obsolete(before.obsolete() && entry.obsolete())
                        .build());
    }

    /** Code and templates ask for a classic entry by its {@code msgid}, so that is where its translation belongs. */
    private void takeAsClassic(CatalogEntry classic, CatalogEntry icu) {
        Optional<List<String>> forms = new ClassicForms(old, classic).of(icu.translation());
        if (forms.isPresent()) {
            combine(
                    classic,
                    classic.toBuilder()
                            .translations(forms.get())
                            .comments(icu.comments())
                            .fuzzy(icu.fuzzy())
                            .previous(null)
                            .line(icu.line())
                            .build());
        } else if (entries.containsKey(icu.key())) {
            report.add("Skipped, since the target's classic entry cannot hold the translation", icu);
        } else {
            report.add(
                    "Added beside a classic entry that cannot hold the translation, and used only for the ICU text",
                    icu);
            added.add(icu);
        }
    }

    private Catalog result(boolean fromTemplate) {
        List<CatalogEntry> all = new ArrayList<>(entries.values());
        int end = all.size();
        while (end > 0 && all.get(end - 1).obsolete()) {
            end--;
        }
        all.addAll(end, added.stream().filter(entry -> !entry.obsolete()).toList());
        all.addAll(added.stream().filter(CatalogEntry::obsolete).toList());
        boolean hasHeader = !fromTemplate && incoming.header().get(GettextHeader.CONTENT_TYPE) != null;
        Catalog result = old.withEntries(all);
        Header header = hasHeader ? bothHeaders() : old.header();
        String ownRule = old.header().get(GettextHeader.PLURAL_FORMS);
        return Stream.of(header, header.with(GettextHeader.PLURAL_FORMS, ownRule))
                .map(result::withHeader)
                .filter(this::keepsPlurals)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(target.path() + " and the input have different"
                        + " Plural-Forms, and each has plurals that need its own. Add --icu, or name another target."));
    }

    /** The input's fields, such as the last translator, over the target's. */
    private Header bothHeaders() {
        if (old.header().fields().isEmpty()) {
            return incoming.header();
        }
        Header header = old.header();
        for (String field : incoming.header().fields()) {
            String name = field.split(":", -1)[0].strip();
            String value = incoming.header().get(name);
            if (value != null && !value.equals(header.get(name)) && (header.get(name) == null || !isOwn(name))) {
                header = header.with(name, value);
            }
        }
        List<String> comments = incoming.header().entry().comments();
        return comments.isEmpty() ? header : header.withComments(comments);
    }

    private static boolean isOwn(String field) {
        return OWN_FIELDS.stream().anyMatch(field::equalsIgnoreCase);
    }

    /** Whether each plural chooses its forms as it did in the file that it came from. */
    private boolean keepsPlurals(Catalog result) {
        ClassicMessages now = new ClassicMessages(result);
        ClassicMessages inTarget = new ClassicMessages(old);
        ClassicMessages inInput = new ClassicMessages(incoming.withLocale(old.locale()));
        Map<MessageKey, List<String>> sent = new HashMap<>();
        if (incoming.header().get(GettextHeader.PLURAL_FORMS) != null) {
            incoming.entries().forEach(entry -> sent.put(entry.key(), entry.translations()));
        }
        return result.current().stream()
                .filter(entry -> entry.pluralId() != null && entry.hasText())
                .allMatch(entry -> toIcu(now, entry)
                        .equals(toIcu(entry.translations().equals(sent.get(entry.key())) ? inInput : inTarget, entry)));
    }

    private static Optional<CatalogEntry> toIcu(ClassicMessages classic, CatalogEntry entry) {
        try {
            return Optional.of(classic.toIcu(entry));
        } catch (FormatException e) {
            return Optional.empty();
        }
    }
}
