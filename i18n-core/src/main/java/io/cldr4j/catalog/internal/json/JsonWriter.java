package io.cldr4j.catalog.internal.json;

import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.ReadContext;
import io.cldr4j.internal.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes flat and nested JSON. A context goes before its id with U+0004 between them, as in gettext's JSON. */
public final class JsonWriter {

    /** The end of a key such as {@code item_one}, whose place goes to the plural {@code item} that replaces it. */
    private static final Pattern FORM = Pattern.compile("(?:_ordinal)?[_.][a-z]++$");

    private final Map<String, String> before;
    private final Map<String, String> after;
    private final Map<String, Json.Members> objects = new HashMap<>();
    private final Set<String> otherValues = new HashSet<>();
    private final Set<String> added = new HashSet<>();

    private JsonWriter(Map<String, String> before, Map<String, String> after) {
        this.before = before;
        this.after = after;
    }

    /** The file's text, keeping the order of {@code original} and its values that are no messages. */
    public static String write(Catalog catalog, boolean nested, byte @Nullable [] original) {
        JsonWriter writer = new JsonWriter(
                texts(
                        original == null
                                ? List.of()
                                : JsonReader.read(original, ReadContext.again()).entries()),
                texts(catalog.current()));
        Json.Members root = JsonInput.tree(original);
        writer.update(root, "");
        writer.after.forEach((path, text) -> {
            if (writer.claim(path)) {
                writer.add(root, path, nested ? Limits.NESTING - 1 : 0, text);
            }
        });
        return JsonLayout.print(root, original);
    }

    private static Map<String, String> texts(List<CatalogEntry> entries) {
        Map<String, String> texts = new LinkedHashMap<>();
        entries.forEach(entry -> texts.put(entry.key().joined(), entry.translation()));
        return texts;
    }

    private void update(Json.Members object, String prefix) {
        for (ListIterator<Json.Member> members = object.all().listIterator(); members.hasNext(); ) {
            Json.Member member = members.next();
            String path = prefix + member.name();
            String text = after.get(path);
            if (member.value() instanceof Json.Members inner) {
                objects.put(path, inner);
                update(inner, path + '.');
                if (text != null && inner.all().isEmpty() && claim(path)) {
                    // The forms in this object have become one plural.
                    members.set(new Json.Member(member.name(), new Json.Text(text)));
                }
            } else if (!before.containsKey(path)) {
                otherValues.add(path);
            } else if (text == null) {
                members.remove();
                String stem = FORM.matcher(member.name()).replaceFirst("");
                String plural = after.get(prefix + stem);
                if (plural != null && claim(prefix + stem)) {
                    members.add(new Json.Member(stem, new Json.Text(plural)));
                }
            } else if (!text.equals(before.get(path))) {
                members.set(new Json.Member(member.name(), new Json.Text(text)));
            }
        }
    }

    /** Whether a key is new and has no place yet. It then counts as placed. */
    private boolean claim(String path) {
        return !before.containsKey(path) && added.add(path);
    }

    /** Nests at each dot, but not below a name that has a text of its own: {@code a.b} then stays beside {@code a}. */
    private void add(Json.Members root, String path, int levels, String text) {
        Json.Members object = root;
        int start = 0;
        int dot = path.indexOf('.');
        for (int level = 0; level < levels && dot > start && dot < path.length() - 1; level++) {
            String parent = path.substring(0, dot);
            if (after.containsKey(parent) || otherValues.contains(parent) || parent.indexOf(' ') >= 0) {
                break;
            }
            Json.Members inner = objects.get(parent);
            if (inner == null) {
                inner = new Json.Members();
                objects.put(parent, inner);
                object.all().add(new Json.Member(path.substring(start, dot), inner));
            }
            object = inner;
            start = dot + 1;
            dot = path.indexOf('.', start);
        }
        object.all().add(new Json.Member(path.substring(start), new Json.Text(text)));
    }
}
