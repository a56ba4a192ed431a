package io.cldr4j.catalog.internal.xliff;

import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.Location;
import io.cldr4j.catalog.internal.xliff.Xml.Element;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A message in XLIFF 2.0, whose segments are the sentences of one text. */
final class Unit implements UnitSyntax {

    private static final String CATEGORY = "category";
    private static final String CONTEXT = "msgctxt";
    private static final String LOCATION = "location";
    private static final String COMMENT = "translator";
    private static final Set<String> MODELLED = Set.of("notes", "originalData", "segment", "ignorable");

    /** A segment, or the space between two. A target may stand elsewhere in its text than its source does. */
    private record Part(String source, String target, int order, boolean missing, boolean fuzzy, int line) {}

    @Override
    public String unitName() {
        return "unit";
    }

    @Override
    public String containerName() {
        return "file";
    }

    @Override
    public CatalogEntry read(Element unit) {
        InlineText inline = new InlineText(originalData(unit));
        List<Part> parts = new ArrayList<>();
        boolean hasTarget = false;
        for (Element child : unit.elements()) {
            if (child.name().equals("segment") || child.name().equals("ignorable")) {
                Part part = part(child, parts.size() + 1, inline);
                hasTarget |= child.name().equals("segment") && !part.target().isEmpty();
                parts.add(part);
            }
        }
        String source = parts.stream().map(Part::source).collect(Collectors.joining());
        String target = parts.stream()
                .sorted(Comparator.comparingInt(Part::order))
                .map(Part::target)
                .collect(Collectors.joining());
        CatalogEntry.Builder entry = UnitSyntax.identify(unit, unit.attribute("name"), source)
                .translation(hasTarget ? target : null)
                .fuzzy(hasTarget && parts.stream().anyMatch(part -> part.fuzzy() || part.missing()))
                .line(parts.isEmpty() ? unit.line() : parts.get(0).line());
        return withNotes(entry, unit).build();
    }

    private static Part part(Element element, int position, InlineText inline) {
        Element target = element.first("target");
        String source = inline.of(element.first("source"));
        if (target == null) {
            boolean ignorable = element.name().equals("ignorable");
            return new Part(source, ignorable ? source : "", position, !ignorable, false, element.line());
        }
        String order = target.firstAttribute("", "order");
        return new Part(
                source,
                inline.of(target),
                order.matches("[0-9]{1,9}") ? Integer.parseInt(order) : position,
                false,
                awaitsReview(element) || awaitsReview(target),
                target.line());
    }

    /**
     * "initial" is the default too, but tools that leave the state out mean their targets. Some keep the states of 1.2,
     * as they are or behind a prefix in {@code subState}.
     */
    private static boolean awaitsReview(Element element) {
        String subState = element.firstAttribute("", "subState");
        return element.has("state", "initial")
                || UnitSyntax.awaitsReview(element.firstAttribute("", "state"))
                || UnitSyntax.awaitsReview(subState.substring(subState.indexOf(':') + 1));
    }

    private static Map<String, String> originalData(Element unit) {
        Map<String, String> codes = new HashMap<>();
        for (Element data : unit.all("originalData")) {
            data.all("data").forEach(code -> codes.put(code.firstAttribute("?", "id"), InlineText.PLAIN.of(code)));
        }
        return codes;
    }

    private static CatalogEntry.Builder withNotes(CatalogEntry.Builder entry, Element unit) {
        List<String> comments = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        List<Location> locations = new ArrayList<>();
        for (Element group : unit.all("notes")) {
            for (Element note : group.all("note")) {
                String text = InlineText.PLAIN.of(note);
                switch (note.firstAttribute("", CATEGORY)) {
                    case CONTEXT -> entry.context(text);
                    case LOCATION -> locations.add(Location.parse(text));
                    case COMMENT -> text.lines().forEach(comments::add);
                    default -> text.lines().forEach(notes::add);
                }
            }
        }
        return entry.comments(comments).notes(notes).locations(locations);
    }

    @Override
    public Element create(CatalogEntry entry) {
        Element notes = new Element("notes");
        addNote(notes, CONTEXT, entry.context() == null ? List.of() : List.of(entry.context()));
        addNote(notes, "developer", entry.notes());
        addNote(notes, COMMENT, entry.comments());
        entry.locations().forEach(location -> addNote(notes, LOCATION, List.of(location.reference())));
        Element segment = new Element("segment").add(text("source", UnitSyntax.sourceOf(entry)));
        if (entry.hasText()) {
            segment.with("state", entry.fuzzy() ? "initial" : "translated").add(text("target", entry.translation()));
        }
        Element unit = new Element(unitName()).with("name", UnitSyntax.nameOf(entry));
        return (notes.children().isEmpty() ? unit : unit.add(notes)).add(segment);
    }

    @Override
    public void inherit(Element unit, List<Element> oldChildren) {
        unit.children()
                .addAll(
                        0,
                        oldChildren.stream()
                                .filter(child -> !MODELLED.contains(child.name()))
                                .toList());
    }

    /** A source or target, with {@code cp} elements for the characters that XML lacks. */
    private static Element text(String name, String text) {
        Element element = new Element(name);
        int start = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            if (!Xml.allows(text.codePointAt(i))) {
                String hex = HexFormat.of().withUpperCase().toHexDigits(text.charAt(i));
                element.addText(text.substring(start, i)).add(new Element("cp").with("hex", hex));
                start = i + 1;
            }
        }
        return element.addText(text.substring(start));
    }

    private static void addNote(Element notes, String category, List<String> lines) {
        if (!lines.isEmpty()) {
            notes.add(new Element("note").with(CATEGORY, category).addText(String.join("\n", lines)));
        }
    }
}
