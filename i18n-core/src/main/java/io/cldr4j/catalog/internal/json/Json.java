package io.cldr4j.catalog.internal.json;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JSON value that a writer can edit in place, keeping the order and the members that it does not know. */
sealed interface Json {

    Json NULL = new Literal("null");
    Json TRUE = new Literal("true");

    /** The indentation of one level in a new file. */
    String STEP = "  ";

    record Text(String value) implements Json {}

    /** A number, a boolean or null, spelled as in its file. */
    record Literal(String spelling) implements Json {}

    record Items(List<Json> values) implements Json {}

    record Member(String name, Json value) {}

    /** An object. Of two members with one name, the last counts and both are kept. */
    record Members(List<Member> all, int line) implements Json {

        Members() {
            this(new ArrayList<>(), 0);
        }

        Json get(String name) {
            int index = indexOf(name);
            return index < 0 ? NULL : all.get(index).value();
        }

        /** A member's text; null if it is absent, empty or no string. */
        @Nullable
        String text(String name) {
            return get(name) instanceof Text text && !text.value().isEmpty() ? text.value() : null;
        }

        /** A member's items; none if it is no array. */
        List<Json> items(String name) {
            return get(name) instanceof Items items ? items.values() : List.of();
        }

        Members put(String name, Json value) {
            int index = indexOf(name);
            if (index < 0) {
                all.add(new Member(name, value));
            } else {
                all.set(index, new Member(name, value));
            }
            return this;
        }

        void remove(String name) {
            all.removeIf(member -> member.name().equals(name));
        }

        /** Sets a member that is left out when it has no text. */
        void putOptional(String name, @Nullable String text) {
            if (text != null && !text.isEmpty()) {
                put(name, new Text(text));
            } else if (text(name) != null) {
                remove(name);
            }
        }

        private int indexOf(String name) {
            int index = all.size() - 1;
            while (index >= 0 && !all.get(index).name().equals(name)) {
                index--;
            }
            return index;
        }
    }

    static Json of(@Nullable String text) {
        return text == null ? NULL : new Text(text);
    }

    /** A whole file, indented by two spaces. Printed here so that no library's upgrade can change the bytes. */
    static String print(Json root) {
        StringBuilder out = new StringBuilder();
        print(root, "\n", STEP, out);
        return out.append('\n').toString();
    }

    /** Appends a value whose lines begin with {@code lineStart}, and a {@code step} more for each level. */
    static void print(Json value, String lineStart, String step, StringBuilder out) {
        if (value instanceof Text text) {
            quote(text.value(), out);
        } else if (value instanceof Literal literal) {
            out.append(literal.spelling());
        } else if (value instanceof Items items) {
            String inner = lineStart + step;
            out.append('[');
            for (int i = 0; i < items.values().size(); i++) {
                print(
                        items.values().get(i),
                        inner,
                        step,
                        out.append(i > 0 ? "," : "").append(inner));
            }
            out.append(items.values().isEmpty() ? "" : lineStart).append(']');
        } else if (value instanceof Members members) {
            String inner = lineStart + step;
            out.append('{');
            for (int i = 0; i < members.all().size(); i++) {
                quote(members.all().get(i).name(), out.append(i > 0 ? "," : "").append(inner));
                print(members.all().get(i).value(), inner, step, out.append(": "));
            }
            out.append(members.all().isEmpty() ? "" : lineStart).append('}');
        }
    }

    private static void quote(String text, StringBuilder out) {
        out.append('"');
        text.codePoints().forEach(c -> {
            int escape = "\"\\\n\r\t".indexOf(c);
            if (escape >= 0) {
                out.append('\\').append("\"\\nrt".charAt(escape));
            } else if (c < ' ' || Character.getType(c) == Character.SURROGATE) {
                out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                out.appendCodePoint(c);
            }
        });
        out.append('"');
    }
}
