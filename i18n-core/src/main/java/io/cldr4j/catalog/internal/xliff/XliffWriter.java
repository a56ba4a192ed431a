package io.cldr4j.catalog.internal.xliff;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.model.MessageKey;
import io.cldr4j.catalog.internal.model.ReadContext;
import io.cldr4j.catalog.internal.xliff.Xml.Element;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes XLIFF by copying a file, or an empty frame, and exchanging only the units that differ from the catalogs. */
public final class XliffWriter extends XliffWalk {

    /** A catalog's entries that are still to be written, and where its last unit ends in the output. */
    private static final class Pending {
        final Map<MessageKey, Deque<CatalogEntry>> entries = new LinkedHashMap<>();

        /** The entries by the line that they were read from. */
        final Map<Integer, List<CatalogEntry>> byLine = new HashMap<>();

        int end = -1;

        /** Takes the entry for a unit: that with its id, else the one whose source text was rewritten. */
        @Nullable
        CatalogEntry take(CatalogEntry was) {
            Deque<CatalogEntry> same = entries.get(was.key());
            List<CatalogEntry> onLine = byLine.getOrDefault(was.line(), List.of());
            if (same == null
                    && !was.keyed()
                    && onLine.size() == 1
                    && !onLine.get(0).keyed()) {
                same = entries.get(onLine.get(0).key());
            }
            return same == null ? null : same.poll();
        }
    }

    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private final Map<@Nullable Locale, Pending> catalogs = new LinkedHashMap<>();
    private final Iterator<@Nullable CatalogEntry> before;
    private Pending current = new Pending();

    private XliffWriter(byte[] frame, List<Catalog> catalogs) {
        super(frame);
        for (Catalog catalog : catalogs) {
            Pending pending = this.catalogs.computeIfAbsent(catalog.locale(), locale -> new Pending());
            for (CatalogEntry entry : catalog.current()) {
                pending.entries
                        .computeIfAbsent(entry.key(), key -> new ArrayDeque<>(1))
                        .add(entry);
                pending.byLine
                        .computeIfAbsent(entry.line(), line -> new ArrayList<>(1))
                        .add(entry);
            }
        }
        before = XliffReader.entriesInOrder(
                frame, this.catalogs.size() == 1 ? catalogs.get(0).locale() : null);
    }

    /** The file's text, to be saved as UTF-8. With an {@code original}, the version is the original's. */
    public static String write(List<Catalog> catalogs, boolean version2, byte @Nullable [] original) {
        XliffWriter writer = new XliffWriter(original != null ? original : frame(catalogs, version2), catalogs);
        writer.walk();
        // From the back, so that the places further up stay valid.
        writer.catalogs.values().stream()
                .sorted((one, other) -> Integer.compare(other.end, one.end))
                .forEach(writer::insertNewUnits);
        return writer.out.toString();
    }

    /** Whether XML 1.0 has every character of a text. */
    public static boolean canHold(String text) {
        return text.codePoints().allMatch(Xml::allows);
    }

    private static byte[] frame(List<Catalog> catalogs, boolean version2) {
        if (catalogs.size() != 1) {
            throw new FormatException(0, "a new XLIFF file holds one locale and one domain, not " + catalogs.size());
        }
        Catalog catalog = catalogs.get(0);
        String source = Objects.requireNonNullElse(catalog.sourceLocale(), Locale.ENGLISH)
                .toLanguageTag();
        String target = catalog.locale() == null ? null : catalog.locale().toLanguageTag();
        String version = version2 ? "2.0" : "1.2";
        Element root = new Element("xliff")
                .with("xmlns", "urn:oasis:names:tc:xliff:document:" + version)
                .with("version", version);
        Element file = new Element("file");
        if (version2) {
            root.with("srcLang", source).with("trgLang", target);
            file.with("id", "f1").with("original", catalog.domain()).addText("\n  ");
        } else {
            file.with("source-language", source).with("target-language", target);
            file.with("datatype", "plaintext").with("original", catalog.domain());
            file.add(new Element("body").addText("\n    "));
        }
        StringBuilder frame = new StringBuilder();
        root.add(file).indent("\n").print(frame, "");
        return frame.toString().getBytes(UTF_8);
    }

    @Override
    void unit(Element unit) {
        CatalogEntry was = before.next();
        CatalogEntry is = was == null ? null : current.take(was);
        if (was == null || (is != null && (isSame(was, is) || reword(unit, was, is)))) {
            unit.print(out, prefix());
        } else if (is != null) {
            Element changed = create(is);
            if (unit.name().equals(changed.name())) {
                // Whether its name or its id is the key stays as it is.
                if (was.keyed() && is.keyed()) {
                    changed.attributes().keySet().removeAll(List.of("resname", "name"));
                }
                changed.attributes().putAll(unit.attributes());
                syntax().inherit(changed, unit.elements());
            }
            changed.indent(lineStart()).print(out, prefix());
        }
    }

    private static boolean isSame(CatalogEntry was, CatalogEntry is) {
        return was.equals(is.toBuilder().line(was.line()).build());
    }

    /** Exchanges a unit's two texts and keeps all else, such as its state. False if more than those has to change. */
    private boolean reword(Element unit, CatalogEntry was, CatalogEntry is) {
        List<Element> segments = syntax() instanceof Unit ? unit.all("segment") : List.of(unit);
        CatalogEntry withOldTexts = is.toBuilder()
                .id(is.keyed() ? is.id() : was.id())
                .source(was.source())
                .translations(was.translations())
                .build();
        boolean inParts = segments.size() != 1 || unit.first("ignorable") != null || unit.first("seg-source") != null;
        Element source = inParts ? null : segments.get(0).first("source");
        if (source == null || was.hasText() != is.hasText() || !isSame(was, withOldTexts)) {
            return false;
        }
        Element target = segments.get(0).first("target");
        // Both, since an inline element of one must have its counterpart in the other.
        source.setText(UnitSyntax.sourceOf(is));
        if (target != null && is.hasText()) {
            target.setText(is.translation());
        }
        return true;
    }

    @Override
    void start(Element element) {
        if (element.name().equals("file")) {
            // One catalog has the locale of the file's name, whatever the file says.
            current = catalogs.size() == 1
                    ? catalogs.values().iterator().next()
                    : catalogs.getOrDefault(ReadContext.again().locale(targetLanguage()), new Pending());
        }
        element.printStart(out, prefix());
    }

    @Override
    void end(Element element, boolean empty) {
        boolean container = element.name().equals(syntax().containerName());
        if (container) {
            current.end = out.length();
            while (" \t\n".indexOf(out.charAt(current.end - 1)) >= 0) {
                current.end--;
            }
        }
        element.printEnd(out, prefix(), empty && !container);
        out.append(element.name().equals("xliff") ? "\n" : "");
    }

    @Override
    void other(Xml node, boolean outsideRoot) {
        node.print(out, prefix());
        out.append(outsideRoot ? "\n" : "");
    }

    private void insertNewUnits(Pending pending) {
        StringBuilder units = new StringBuilder();
        for (Deque<CatalogEntry> same : pending.entries.values()) {
            if (!same.isEmpty()) {
                create(same.getLast()).indent(lineStart()).print(units.append(lineStart()), prefix());
            }
        }
        if (pending.end >= 0) {
            out.insert(pending.end, units);
        } else if (!units.isEmpty()) {
            throw new FormatException(0, "the file has no <" + syntax().containerName() + "> for the new messages");
        }
    }

    /** A unit whose id depends only on its message, so that translation tools know it again in the next export. */
    private Element create(CatalogEntry entry) {
        if (entry.pluralId() != null) {
            throw new FormatException(0, "the classic plural " + entry.key() + " must be converted to ICU first");
        }
        Element plain = syntax().create(entry);
        String id = UUID.nameUUIDFromBytes(entry.key().joined().getBytes(UTF_8)).toString();
        Element unit = new Element(plain.name())
                .with(
                        "id",
                        UnitSyntax.isKeyedById(entry)
                                ? entry.id()
                                : id.replace("-", "").substring(0, 16));
        unit.attributes().putAll(plain.attributes());
        unit.children().addAll(plain.children());
        return unit.with("xml:space", "preserve");
    }

    private String lineStart() {
        return syntax() instanceof Unit ? "\n    " : "\n      ";
    }
}
