package io.cldr4j.catalog.internal.xliff;

import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.Location;
import io.cldr4j.catalog.internal.xliff.Xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A message in XLIFF 1.2. */
final class TransUnit implements UnitSyntax {

    private static final String GROUP = "context-group";
    private static final String TYPE = "context-type";
    private static final String CONTEXT = "x-gettext-msgctxt";
    private static final String FILE = "sourcefile";
    private static final String LINE = "linenumber";
    private static final Set<String> MODELLED = Set.of("source", "seg-source", "target", "note", GROUP);

    @Override
    public String unitName() {
        return "trans-unit";
    }

    @Override
    public String containerName() {
        return "body";
    }

    @Override
    public CatalogEntry read(Element unit) {
        Element target = unit.first("target");
        String text = InlineText.PLAIN.of(target);
        String state = target == null ? "" : target.firstAttribute("", "state");
        CatalogEntry.Builder entry = UnitSyntax.identify(
                        unit, unit.attribute("resname"), InlineText.PLAIN.of(unit.first("source")))
                .translation(text)
                .fuzzy(!text.isEmpty() && UnitSyntax.awaitsReview(state))
                .line(target == null ? unit.line() : target.line());
        return annotated(entry, unit).build();
    }

    /** The entry with the notes, locations and context of a unit or a group. */
    static CatalogEntry.Builder annotated(CatalogEntry.Builder entry, Element unit) {
        List<String> comments = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (Element note : unit.all("note")) {
            InlineText.PLAIN.of(note).lines().forEach((note.has("from", "translator") ? comments : notes)::add);
        }
        List<Location> locations = new ArrayList<>();
        for (Element group : unit.all(GROUP)) {
            String file = context(group, FILE);
            String line = context(group, LINE).strip();
            if (!file.isEmpty()) {
                locations.add(new Location(file, line.matches("[0-9]{1,9}") ? Integer.parseInt(line) : 0, null));
            }
            if (!context(group, CONTEXT).isEmpty()) {
                entry.context(context(group, CONTEXT));
            }
        }
        return entry.comments(comments).notes(notes).locations(locations);
    }

    @Override
    public Element create(CatalogEntry entry) {
        Element unit = new Element(unitName()).with("resname", UnitSyntax.nameOf(entry));
        unit.add(new Element("source").addText(UnitSyntax.sourceOf(entry)));
        if (entry.hasText()) {
            unit.add(new Element("target")
                    .with("state", entry.fuzzy() ? "needs-review-translation" : "translated")
                    .addText(entry.translation()));
        }
        if (entry.context() != null) {
            unit.add(new Element(GROUP).with("purpose", "information").add(newContext(CONTEXT, entry.context())));
        }
        for (Location location : entry.locations()) {
            Element group = new Element(GROUP).with("purpose", "location").add(newContext(FILE, location.file()));
            unit.add(location.line() > 0 ? group.add(newContext(LINE, Integer.toString(location.line()))) : group);
        }
        addNote(unit, "developer", entry.notes());
        addNote(unit, "translator", entry.comments());
        return unit;
    }

    @Override
    public void inherit(Element unit, List<Element> oldChildren) {
        oldChildren.stream().filter(child -> !MODELLED.contains(child.name())).forEach(unit::add);
    }

    private static String context(Element group, String type) {
        for (Element context : group.all("context")) {
            if (context.has(TYPE, type)) {
                return InlineText.PLAIN.of(context);
            }
        }
        return "";
    }

    private static Element newContext(String type, String text) {
        return new Element("context").with(TYPE, type).addText(text);
    }

    private static void addNote(Element unit, String from, List<String> lines) {
        if (!lines.isEmpty()) {
            unit.add(new Element("note").with("from", from).addText(String.join("\n", lines)));
        }
    }
}
