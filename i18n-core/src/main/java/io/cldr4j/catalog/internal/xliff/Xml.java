package io.cldr4j.catalog.internal.xliff;

import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.internal.Quote;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A piece of XML. It is printed here because StAX's writer leaves carriage returns, and line breaks in attributes,
 * unescaped, and they would be read back as something else.
 */
sealed interface Xml {

    /** Appends the markup, with {@code prefix} before each name of XLIFF's own. */
    void print(StringBuilder out, String prefix);

    record Text(String value) implements Xml {
        @Override
        public void print(StringBuilder out, String prefix) {
            escape(value, false, out);
        }
    }

    /** A comment or a processing instruction. */
    record Verbatim(String markup) implements Xml {
        @Override
        public void print(StringBuilder out, String prefix) {
            out.append(markup);
        }
    }

    /** An element. XLIFF's own have a bare name; any other keeps its prefix, and an empty one leaves a colon. */
    record Element(String name, Map<String, String> attributes, List<Xml> children, int line) implements Xml {

        Element(String name) {
            this(name, new LinkedHashMap<>(), new ArrayList<>(), 0);
        }

        /** An attribute; null if it is absent or empty. */
        @Nullable
        String attribute(String name) {
            String value = attributes.get(name);
            return value == null || value.isEmpty() ? null : value;
        }

        boolean has(String attribute, String value) {
            return value.equals(attributes.get(attribute));
        }

        List<Element> elements() {
            List<Element> elements = new ArrayList<>();
            for (Xml child : children) {
                if (child instanceof Element element) {
                    elements.add(element);
                }
            }
            return elements;
        }

        List<Element> all(String name) {
            List<Element> named = elements();
            named.removeIf(element -> !element.name.equals(name));
            return named;
        }

        @Nullable
        Element first(String name) {
            List<Element> named = all(name);
            return named.isEmpty() ? null : named.get(0);
        }

        /** Sets an attribute, unless the value is null. */
        Element with(String attribute, @Nullable String value) {
            if (value != null) {
                attributes.put(attribute, value);
            }
            return this;
        }

        Element add(Xml child) {
            children.add(child);
            return this;
        }

        Element addText(String text) {
            return add(new Text(text));
        }

        /** Makes a text the element's whole content. */
        void setText(String text) {
            children.clear();
            addText(text);
        }

        /** Puts each child on a line of its own, down to the elements that hold text. */
        Element indent(String lineStart) {
            List<Element> elements = elements();
            if (!elements.isEmpty() && elements.size() == children.size()) {
                children.clear();
                elements.forEach(element -> addText(lineStart + "  ").add(element.indent(lineStart + "  ")));
                addText(lineStart);
            }
            return this;
        }

        @Override
        public void print(StringBuilder out, String prefix) {
            printStart(out, prefix);
            children.forEach(child -> child.print(out, prefix));
            printEnd(out, prefix, children.isEmpty());
        }

        void printStart(StringBuilder out, String prefix) {
            out.append('<').append(qualified(prefix));
            attributes.forEach((attribute, value) -> {
                escape(value, true, out.append(' ').append(attribute).append("=\""));
                out.append('"');
            });
            out.append('>');
        }

        void printEnd(StringBuilder out, String prefix, boolean empty) {
            if (empty) {
                out.insert(out.length() - 1, '/');
            } else {
                out.append("</").append(qualified(prefix)).append('>');
            }
        }

        private String qualified(String prefix) {
            int colon = name.indexOf(':');
            return colon < 0 ? prefix + name : name.substring(colon == 0 ? 1 : 0);
        }

        /** The first of these attributes that is there, or else the fallback. */
        String firstAttribute(String fallback, String... names) {
            String value = null;
            for (int i = 0; value == null && i < names.length; i++) {
                value = attribute(names[i]);
            }
            return Objects.requireNonNullElse(value, fallback);
        }
    }

    /** Whether XML 1.0 has this character. */
    static boolean allows(int c) {
        return c < ' '
                ? c == '\t' || c == '\n' || c == '\r'
                : c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
    }

    private static void escape(String text, boolean inAttribute, StringBuilder out) {
        text.codePoints().forEach(c -> {
            if (!allows(c)) {
                throw new FormatException(0, "XML cannot hold the control character in " + Quote.of(text));
            } else if (c == '&') {
                out.append("&amp;");
            } else if (c == '<' || c == '>') {
                out.append(c == '<' ? "&lt;" : "&gt;");
            } else if (c == '"' && inAttribute) {
                out.append("&quot;");
            } else if (c == '\r' || (c < ' ' && inAttribute)) {
                out.append("&#").append(c).append(';');
            } else {
                out.appendCodePoint(c);
            }
        });
    }
}
