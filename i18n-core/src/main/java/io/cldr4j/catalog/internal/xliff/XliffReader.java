package io.cldr4j.catalog.internal.xliff;

import io.cldr4j.catalog.internal.gettext.ClassicMessages;
import io.cldr4j.catalog.internal.gettext.GettextHeader;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.model.Header;
import io.cldr4j.catalog.internal.model.ReadContext;
import io.cldr4j.catalog.internal.xliff.UnitIds.Identified;
import io.cldr4j.catalog.internal.xliff.Xml.Element;
import io.cldr4j.internal.locale.LocaleNames;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads XLIFF 1.2 and 2.0. */
public final class XliffReader extends XliffWalk {

    /** The elements and attributes that the model holds, or that only give the file its shape. */
    private static final Set<String> MODELLED = Set.of(("xliff version file source-language target-language srcLang"
                    + " trgLang original datatype body trans-unit unit resname name xml:space segment ignorable source target"
                    + " state notes note from category context-group purpose context context-type cp hex")
            .split(" ", -1));

    /** The ids that {@link XliffWriter} makes up, and would make again. */
    private static final Pattern OWN_ID = Pattern.compile("f1|[0-9a-f]{16}");

    /** The catalogs of a file, one for each pair of languages in it, and its version. */
    public record Content(List<Catalog> catalogs, boolean version2) {}

    private record Languages(
            @Nullable Locale source, @Nullable Locale target) {}

    /** What is collected for one pair of languages. */
    private static final class Collected {
        final List<Identified> units = new ArrayList<>();
        Header header = Header.NONE;

        Collected with(Collected later) {
            units.addAll(later.units);
            header = later.header.equals(Header.NONE) ? header : later.header;
            return this;
        }
    }

    private final ReadContext reading;
    private final Map<Languages, Collected> catalogs = new LinkedHashMap<>();

    /** One for each call of {@link #unit}; null where that gave no entry. */
    private final List<@Nullable Identified> inOrder = new ArrayList<>();

    private @Nullable Collected current;

    private XliffReader(byte[] file, ReadContext reading) {
        super(file);
        this.reading = reading;
    }

    public static Content read(byte[] file, ReadContext reading) {
        return new XliffReader(file, reading).content();
    }

    /** The entry of each unit in turn, or null for one that has none. A unit's key depends on the other units. */
    static Iterator<@Nullable CatalogEntry> entriesInOrder(byte[] file, @Nullable Locale named) {
        XliffReader reader = new XliffReader(file, new ReadContext(named, Catalog.DEFAULT_DOMAIN, true));
        reader.content();
        List<@Nullable CatalogEntry> entries = new ArrayList<>();
        reader.inOrder.forEach(unit -> entries.add(unit == null ? null : unit.entry));
        return entries.iterator();
    }

    private Content content() {
        walk();
        if (catalogs.isEmpty()) {
            openCatalog(1);
        }
        List<Catalog> all = new ArrayList<>();
        byLocale().forEach((languages, collected) -> {
            Catalog empty =
                    new Catalog(languages.target(), languages.source(), reading.domain(), collected.header, List.of());
            UnitIds.assign(collected.units, reading);
            ClassicMessages classic = new ClassicMessages(empty);
            for (Identified unit : collected.units) {
                if (unit.entry.keyed() && unit.entry.pluralId() != null) {
                    unit.entry = keyedPlural(unit.entry, classic);
                }
            }
            all.add(empty.withEntries(
                    collected.units.stream().map(unit -> unit.entry).toList()));
        });
        return new Content(all, syntax() instanceof Unit);
    }

    /** The name's locale overrules what the file says, unless that is several languages, which no name can stand for. */
    private Map<Languages, Collected> byLocale() {
        Locale named = reading.locale(null);
        List<String> stated = catalogs.entrySet().stream()
                .filter(each -> !each.getValue().units.isEmpty())
                .flatMap(each -> Stream.ofNullable(each.getKey().target()))
                .map(Locale::getLanguage)
                .distinct()
                .toList();
        if (named == null) {
            return catalogs;
        } else if (stated.size() > 1) {
            reading.doubt(
                    1,
                    "The file is named for " + named.toLanguageTag() + ", but has texts in " + stated
                            + ", so each <file> is read in its own target-language",
                    "Correct the target-language, or give each language a file of its own");
        }
        Map<Languages, Collected> joined = new LinkedHashMap<>();
        catalogs.forEach((languages, collected) -> {
            Locale target = stated.size() > 1 && languages.target() != null ? languages.target() : named;
            joined.merge(new Languages(languages.source(), target), collected, Collected::with);
        });
        return joined;
    }

    /** A key has one source text, so its two forms become an ICU message at once. */
    private CatalogEntry keyedPlural(CatalogEntry entry, ClassicMessages classic) {
        try {
            CatalogEntry icu = classic.toIcu(entry.toBuilder()
                    .id(UnitSyntax.sourceOf(entry))
                    .keyed(false)
                    .source(null)
                    .build());
            return icu.toBuilder().id(entry.id()).keyed(true).source(icu.id()).build();
        } catch (FormatException e) {
            reading.skip(entry.line(), e.why());
            return entry.toBuilder().pluralId(null).translation(null).build();
        }
    }

    @Override
    void unit(Element unit) {
        if (current == null) {
            throw new FormatException(unit.line(), "<" + unit.name() + "> must stand within a <file>");
        }
        Identified read = null;
        try {
            if (unit.has("restype", "x-gettext-domain-header")) {
                current.header = pluralFormsIn(unit);
                reading.unmodelled("the PO header");
            } else {
                read = identified(unit);
            }
        } catch (FormatException e) {
            reading.skip(e.line(), e.why());
        }
        inOrder.add(read);
        if (read == null) {
            reading.count(unit.line(), 0);
            return;
        } else if (reading.annotated()) {
            noteUnmodelled(unit);
        } else {
            read.entry = read.entry.toBuilder()
                    .comments(List.of())
                    .notes(List.of())
                    .locations(List.of())
                    .build();
        }
        reading.admit(read.entry);
        current.units.add(read);
    }

    private Identified identified(Element unit) {
        PluralGroup plural = PluralGroup.of(unit);
        if (plural == null) {
            CatalogEntry entry = syntax().read(unit);
            return new Identified(entry.keyed() ? "" : unit.firstAttribute("", "id"), entry);
        }
        CatalogEntry entry = plural.read();
        String name = plural.name();
        return name == null
                ? new Identified(plural.id(), entry)
                : new Identified(
                        "",
                        entry.toBuilder()
                                .id(name)
                                .keyed(true)
                                .source(entry.id())
                                .build());
    }

    /** The source is the template's header, whose rule may be left to fill in. */
    private static Header pluralFormsIn(Element unit) {
        for (String side : List.of("target", "source")) {
            CatalogEntry fields = CatalogEntry.builder("")
                    .translation(InlineText.PLAIN.of(unit.first(side)))
                    .build();
            String rule = new Header(fields, List.of()).get(GettextHeader.PLURAL_FORMS);
            if (rule != null && !rule.contains("INTEGER")) {
                return Header.NONE.with(GettextHeader.PLURAL_FORMS, rule);
            }
        }
        return Header.NONE;
    }

    @Override
    void start(Element element) {
        if (element.name().equals("file")) {
            openCatalog(element.line());
        }
        noteUnmodelled(element);
    }

    @Override
    void end(Element element, boolean empty) {}

    @Override
    void other(Xml node, boolean outsideRoot) {
        if (node instanceof Xml.Verbatim) {
            reading.unmodelled("XML comments");
        }
    }

    private void openCatalog(int line) {
        Languages languages = new Languages(localeOf(sourceLanguage()), localeOf(targetLanguage()));
        current = catalogs.computeIfAbsent(languages, key -> new Collected());
        if (catalogs.size() > ReadContext.LOCALES) {
            throw new FormatException(line, "the file names more than " + ReadContext.LOCALES + " locales");
        }
    }

    private static @Nullable Locale localeOf(@Nullable String language) {
        return language == null ? null : LocaleNames.parse(language.strip()).orElse(null);
    }

    private void noteUnmodelled(Element element) {
        if (!MODELLED.contains(element.name())) {
            reading.unmodelled("<" + element.name() + ">");
            return;
        }
        for (String attribute : element.attributes().keySet()) {
            boolean ownId = attribute.equals("id")
                    && OWN_ID.matcher(element.firstAttribute("", "id")).matches();
            if (!MODELLED.contains(attribute) && !attribute.startsWith("xmlns") && !ownId) {
                reading.unmodelled(attribute + "=");
            }
        }
        for (Xml child : element.children()) {
            if (child instanceof Element inner) {
                noteUnmodelled(inner);
            } else {
                other(child, false);
            }
        }
    }
}
