package io.cldr4j.catalog.internal.json;

import static io.cldr4j.catalog.internal.json.JsonShape.DESCRIPTION;

import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.model.ReadContext;
import io.cldr4j.internal.Quote;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and writes JSON that has an object for each key, with the text and a description of it. */
public enum MessageObjects {
    FORMATJS(JsonShape.DEFAULT_MESSAGE),
    EXTENSION(JsonShape.MESSAGE);

    private static final Pattern EXTENSION_KEY = Pattern.compile("[\\w@]+");

    private final String textName;

    MessageObjects(String textName) {
        this.textName = textName;
    }

    public Catalog read(byte[] file, ReadContext reading) {
        Map<String, CatalogEntry> entries = new LinkedHashMap<>();
        JsonInput.read(file, input -> {
            for (String key = input.nextMember(); key != null; key = input.nextMember()) {
                int line = input.line();
                Json value = input.part();
                CatalogEntry entry;
                try {
                    entry = entry(key, value, line);
                } catch (FormatException e) {
                    reading.skip(line, "in " + Quote.of(key) + ", " + e.why());
                    continue;
                }
                entries.put(key, reading.admit(reading.annotated() ? described(entry, value, reading) : entry));
            }
        });
        return Catalog.of(reading.locale(null), reading.domain(), List.copyOf(entries.values()));
    }

    private CatalogEntry entry(String key, Json value, int line) {
        if (!(value instanceof Json.Members object)
                || !(object.get(textName) instanceof Json.Text
                        || object.get(textName).equals(Json.NULL))) {
            throw new FormatException(line, Quote.of(textName) + " is not a string");
        }
        String text = object.text(textName);
        return CatalogEntry.builder(key)
                .keyed(true)
                // What the key would be in nested JSON, which has no other way to tell itself from this.
                .alias(key + '.' + textName)
                .translation(text != null && this == EXTENSION ? ExtensionText.toIcu(text, object) : text)
                .line(line)
                .build();
    }

    private CatalogEntry described(CatalogEntry entry, Json value, ReadContext reading) {
        Json.Members object = (Json.Members) value;
        for (Json.Member member : object.all()) {
            if (!member.name().equals(textName)
                    && !(member.name().equals(DESCRIPTION) && member.value() instanceof Json.Text)) {
                reading.unmodelled(member.name());
            }
        }
        return entry.toBuilder().notes(notes(object)).build();
    }

    private static List<String> notes(Json.Members object) {
        String description = object.text(DESCRIPTION);
        return description == null ? List.of() : description.lines().toList();
    }

    /** Whether the format has a way to write the entry's key and text. */
    public boolean canHold(CatalogEntry entry) {
        return this == FORMATJS
                || (EXTENSION_KEY.matcher(entry.id()).matches()
                        && ExtensionText.fromIcu(entry.translation(), new Json.Members()) != null);
    }

    /** The file's text, keeping the order of {@code original}, and all that an unchanged message has there. */
    public String write(Catalog catalog, byte @Nullable [] original) {
        Map<String, CatalogEntry> entries = new LinkedHashMap<>();
        catalog.current().forEach(entry -> entries.put(entry.id(), entry));
        Set<String> updated = new HashSet<>();
        List<Json.Member> before = JsonInput.tree(original).all();
        List<Json.Member> after = new ArrayList<>();
        // From the back, since the last member of a name is the one that was read.
        for (int i = before.size() - 1; i >= 0; i--) {
            Json.Member member = before.get(i);
            CatalogEntry was = readable(member);
            CatalogEntry is = entries.get(member.name());
            if (is != null && was != null && updated.add(member.name())) {
                update((Json.Members) member.value(), was.translation(), is);
            }
            if (is != null || was == null) {
                after.add(member);
            }
        }
        Collections.reverse(after);
        entries.forEach((key, entry) -> {
            if (!updated.contains(key)) {
                after.add(new Json.Member(key, update(new Json.Members(), null, entry)));
            }
        });
        return JsonLayout.print(new Json.Members(after, 0), original);
    }

    private @Nullable CatalogEntry readable(Json.Member member) {
        try {
            return entry(member.name(), member.value(), 0);
        } catch (FormatException e) {
            return null;
        }
    }

    private Json.Members update(Json.Members object, @Nullable String oldText, CatalogEntry entry) {
        if (!entry.translation().equals(oldText)) {
            // First, so that it stands before any new placeholders.
            object.put(textName, Json.NULL);
            String text = this == EXTENSION ? ExtensionText.fromIcu(entry.translation(), object) : entry.translation();
            if (text == null) {
                throw new FormatException(0, "a browser extension has no such argument as in " + entry.key());
            }
            object.put(textName, Json.of(text));
        }
        if (!entry.notes().isEmpty() && !entry.notes().equals(notes(object))) {
            object.put(DESCRIPTION, Json.of(String.join("\n", entry.notes())));
        }
        return object;
    }
}
