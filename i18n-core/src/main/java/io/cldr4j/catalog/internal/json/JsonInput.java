package io.cldr4j.catalog.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cldr4j.catalog.internal.model.Encoding;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.model.ReadContext;
import io.cldr4j.internal.Limits;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.json.JsonFactory;

/** Steps through a JSON file whose root is an object, within our limits and with our errors. */
final class JsonInput {

    private static final JsonFactory FACTORY = JsonFactory.builder()
            // Names are messages here: long, and each seen once.
            .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNameLength(Limits.CATALOG_BYTES)
                    .maxNestingDepth(Limits.NESTING)
                    .build())
            .build();

    private final JsonParser parser;
    private int partsLeft;

    private JsonInput(JsonParser parser) {
        this.parser = parser;
    }

    /** Gives the root object to a reader, which must read all its members. An empty file is an empty object. */
    static void read(byte[] file, Consumer<JsonInput> reader) {
        readStart(file, input -> {
            reader.accept(input);
            if (input.parser.nextToken() != null) {
                throw new FormatException(input.line(), "more JSON follows the closing }");
            }
        });
    }

    /** Likewise, to a reader that may stop anywhere. */
    static void readStart(byte[] file, Consumer<JsonInput> reader) {
        InputStreamReader text = new InputStreamReader(new ByteArrayInputStream(utf8(file)), UTF_8);
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
            new JsonInput(parser).root(reader);
        }
    }

    /** The file in UTF-8, without a byte-order mark. */
    static byte[] utf8(byte[] file) {
        byte[] marked = Encoding.marked(file);
        return marked != null ? marked : Encoding.toUtf8(file, UTF_8);
    }

    /** The whole file as a tree, for a writer to edit; an empty object if there is no file. */
    static Json.Members tree(byte @Nullable [] file) {
        Json.Members root = new Json.Members();
        if (file != null) {
            read(file, input -> {
                input.partsLeft = Integer.MAX_VALUE;
                input.fill(root);
            });
        }
        return root;
    }

    private void root(Consumer<JsonInput> reader) {
        try {
            if (parser.nextToken() == null) {
                return;
            } else if (!atObject()) {
                throw new FormatException(line(), "a catalog is a JSON object, which starts with {");
            }
            reader.accept(this);
        } catch (JacksonException e) {
            // What Jackson adds in parentheses is advice on its own settings.
            String why = String.valueOf(e.getOriginalMessage())
                    .replaceFirst(", from `[^`]*`", "")
                    .replaceFirst("(?s) \\((?:start marker|for \\w+ starting|not recognized as|consider).*", "")
                    .replaceFirst("(?s): enable `.*", "");
            throw new FormatException(Math.max(1, parser.currentLocation().getLineNr()), "not valid JSON: " + why, e);
        }
    }

    /** Moves to the value of the current object's next member, and gives its name; null at the object's end. */
    @Nullable
    String nextMember() {
        if (parser.nextToken() != JsonToken.PROPERTY_NAME) {
            return null;
        }
        String name = parser.currentName();
        parser.nextToken();
        return name;
    }

    /** Moves to the current array's next item, if there is one. */
    boolean nextItem() {
        return parser.nextToken() != JsonToken.END_ARRAY;
    }

    boolean atObject() {
        return parser.currentToken() == JsonToken.START_OBJECT;
    }

    boolean atArray() {
        return parser.currentToken() == JsonToken.START_ARRAY;
    }

    /** Whether the value is a string, or null for a missing one. */
    boolean atText() {
        return parser.currentToken() == JsonToken.VALUE_STRING || parser.currentToken() == JsonToken.VALUE_NULL;
    }

    /** The string; empty for null. */
    String text() {
        return parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getString();
    }

    int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    void skip() {
        parser.skipChildren();
    }

    /** The current value, which belongs to one message, as a tree. */
    Json part() {
        partsLeft = ReadContext.MESSAGE_PARTS;
        return value();
    }

    private Json value() {
        if (--partsLeft < 0) {
            throw new FormatException(line(), "one message has more than " + ReadContext.MESSAGE_PARTS + " values");
        } else if (atObject()) {
            return fill(new Json.Members(new ArrayList<>(5), line()));
        } else if (atArray()) {
            List<Json> items = new ArrayList<>();
            while (nextItem()) {
                items.add(value());
            }
            return new Json.Items(items);
        }
        String text = parser.getString();
        return parser.currentToken() == JsonToken.VALUE_STRING ? new Json.Text(text) : new Json.Literal(text);
    }

    private Json fill(Json.Members object) {
        for (String name = nextMember(); name != null; name = nextMember()) {
            object.all().add(new Json.Member(name, value()));
        }
        return object;
    }
}
