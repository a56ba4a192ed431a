package io.cldr4j.catalog.internal.json;

import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.model.ReadContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes Flutter's ARB. */
public final class ArbWriter {

    private final Map<String, CatalogEntry> before = new HashMap<>();
    private final Map<String, CatalogEntry> after = new LinkedHashMap<>();
    private final Map<String, Json.Members> attributes = new HashMap<>();
    private final Json.Members root = new Json.Members();

    private ArbWriter() {}

    /** The file's text, keeping the order of {@code original} and the attributes that the model has no place for. */
    public static String write(Catalog catalog, byte @Nullable [] original) {
        ArbWriter writer = new ArbWriter();
        catalog.current().forEach(entry -> writer.after.put(entry.id(), entry));
        Locale locale = catalog.locale();
        if (original != null) {
            writer.update(original);
        } else if (locale != null) {
            writer.root.put(ArbReader.LOCALE, Json.of(locale.toLanguageTag().replace('-', '_')));
        }
        for (CatalogEntry entry : writer.after.values()) {
            if (entry.id().startsWith("@")) {
                throw new FormatException(0, "ARB cannot hold " + entry.key() + ", since @ starts its attributes");
            } else if (!writer.before.containsKey(entry.id())) {
                writer.add(entry.id(), Json.of(entry.translation()));
                writer.describe(entry);
            }
        }
        return JsonLayout.print(writer.root, original);
    }

    private void update(byte[] original) {
        ArbReader.read(original, ReadContext.again()).entries().forEach(entry -> before.put(entry.id(), entry));
        Json.Members old = JsonInput.tree(original);
        for (Json.Member member : old.all()) {
            if (member.name().startsWith("@") && member.value() instanceof Json.Members object) {
                attributes.put(member.name().substring(1), object);
            }
        }
        for (Json.Member member : old.all()) {
            boolean isAttributes = member.name().startsWith("@");
            String key = isAttributes ? member.name().substring(1) : member.name();
            CatalogEntry was = before.get(key);
            CatalogEntry is = after.get(key);
            if (was == null || (is != null && isAttributes)) {
                root.all().add(member);
            } else if (is != null) {
                add(key, is.translation().equals(was.translation()) ? member.value() : Json.of(is.translation()));
                if (!is.notes().equals(was.notes()) || !Objects.equals(is.source(), was.source())) {
                    describe(is);
                }
            }
        }
    }

    private void describe(CatalogEntry entry) {
        Json.Members object = attributes.getOrDefault(entry.id(), new Json.Members());
        object.putOptional(ArbReader.DESCRIPTION, String.join("\n", entry.notes()));
        object.putOptional(ArbReader.SOURCE_TEXT, entry.source());
        if (!object.all().isEmpty() && attributes.putIfAbsent(entry.id(), object) == null) {
            add('@' + entry.id(), object);
        }
    }

    private void add(String name, Json value) {
        root.all().add(new Json.Member(name, value));
    }
}
