package io.cldr4j.catalog.internal.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cldr4j.catalog.internal.model.Encoding;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.model.ReadContext;
import io.cldr4j.catalog.internal.yaml.YamlNode.Pair;
import io.cldr4j.internal.Limits;
import io.cldr4j.internal.Quote;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.DocumentStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.reader.ReaderException;

/**
 * Parses YAML within our limits and with our errors. It takes only SnakeYAML's events, so no tag makes an object, and
 * {@code no} and {@code 1.10} stay the texts that they are.
 */
final class YamlInput {

    /** SnakeYAML's time grows with the square of a line's length. */
    private static final int LINE_BYTES = 4 * Limits.MESSAGE_LENGTH;

    private static final Pattern PLAIN_TAG =
            Pattern.compile("!|tag:yaml\\.org,2002:(str|int|float|bool|timestamp|map|seq)");
    private static final Pattern RUBY_SYMBOL = Pattern.compile(":[\\w-]+");

    private final Iterator<Event> events;
    private final Map<String, YamlNode> anchors = new HashMap<>();
    private int line = 1;
    private int nodes;

    private YamlInput(byte[] utf8) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        events = new Yaml(new SafeConstructor(options)).parse(readerOf(utf8)).iterator();
    }

    /** The root of each document. */
    static List<YamlNode> documents(byte[] file) {
        byte[] marked = Encoding.marked(file);
        byte[] utf8 = marked != null ? marked : Encoding.toUtf8(file, UTF_8);
        checkLines(utf8);
        YamlInput input = new YamlInput(utf8);
        try {
            return input.documents();
        } catch (MarkedYAMLException e) {
            int line =
                    e.getProblemMark() == null ? input.line : e.getProblemMark().getLine() + 1;
            String start = e.getContextMark() == null || e.getContextMark().getLine() + 1 == line
                    ? ""
                    : ", " + e.getContext() + " from line "
                            + (e.getContextMark().getLine() + 1);
            throw new FormatException(
                    line, "not valid YAML: " + String.valueOf(e.getProblem()).strip() + start, e);
        } catch (ReaderException e) {
            String text = new String(utf8, UTF_8);
            String character = Character.toString(e.getCodePoint());
            int line =
                    (int) text.substring(0, text.indexOf(character) + 1).lines().count();
            throw new FormatException(line, "not valid YAML: it cannot hold the character " + Quote.of(character), e);
        } catch (YAMLException | IllegalArgumentException e) {
            // An escape that is no character fails with the JDK's exceptions.
            throw new FormatException(input.line, "not valid YAML: " + e.getMessage(), e);
        }
    }

    private List<YamlNode> documents() {
        List<YamlNode> roots = new ArrayList<>();
        while (events.hasNext()) {
            if (next() instanceof DocumentStartEvent) {
                anchors.clear();
                roots.add(node(next(), 1));
            }
        }
        return roots;
    }

    private Event next() {
        Event event = events.next();
        line = event.getStartMark().getLine() + 1;
        return event;
    }

    private YamlNode node(Event event, int depth) {
        count();
        String anchor = ((NodeEvent) event).getAnchor();
        if (event instanceof AliasEvent) {
            YamlNode named = anchors.get(anchor);
            if (named == null) {
                throw new FormatException(
                        line,
                        "the alias " + Quote.of("*" + anchor) + " names no value that ends before it;"
                                + " a text that starts with * needs quotes");
            }
            return named;
        }
        YamlNode node =
                event instanceof ScalarEvent scalar ? scalar(scalar) : collection((CollectionStartEvent) event, depth);
        if (anchor != null) {
            anchors.put(anchor, node);
        }
        return node;
    }

    private YamlNode scalar(ScalarEvent event) {
        String text = event.getValue();
        // "Null" is German for zero.
        boolean isNull = event.isPlain() && event.getTag() == null && (text.equals("~") || text.equals("null"));
        return tagged(event.getTag(), new YamlNode.Scalar(isNull ? "" : text, line));
    }

    private YamlNode collection(CollectionStartEvent start, int depth) {
        int first = line;
        if (depth > Limits.NESTING) {
            throw new FormatException(line, "values are nested more than " + Limits.NESTING + " deep");
        } else if (start instanceof MappingStartEvent) {
            YamlNode.Mapping mapping = new YamlNode.Mapping(pairs(depth), start.getAnchor() != null, first);
            boolean argument = start.isFlow() && !mapping.pairs().isEmpty() && hasOnlyNames(mapping);
            return argument
                    ? new YamlNode.Unusable("starts with a brace, so it needs quotes", first)
                    : tagged(start.getTag(), mapping);
        }
        List<YamlNode> items = new ArrayList<>();
        for (Event event = next(); !(event instanceof CollectionEndEvent); event = next()) {
            items.add(node(event, depth + 1));
        }
        return tagged(start.getTag(), new YamlNode.Sequence(items, first));
    }

    /** To YAML, <code>{name}</code> and <code>{count, number}</code> are mappings without values. */
    private static boolean hasOnlyNames(YamlNode.Mapping mapping) {
        return mapping.pairs().stream()
                .allMatch(pair -> pair.value() instanceof YamlNode.Unusable
                        || (pair.value() instanceof YamlNode.Scalar scalar
                                && scalar.text().isEmpty()));
    }

    private List<Pair> pairs(int depth) {
        List<Pair> pairs = new ArrayList<>();
        List<YamlNode> merged = new ArrayList<>();
        for (Event event = next(); !(event instanceof CollectionEndEvent); event = next()) {
            int at = line;
            YamlNode key = node(event, depth + 1);
            YamlNode value = node(next(), depth + 1);
            if (event instanceof ScalarEvent plain && plain.isPlain() && plain.getTag() == null) {
                String name = plain.getValue();
                if (name.equals("<<")) {
                    merged.addAll(value instanceof YamlNode.Sequence several ? several.items() : List.of(value));
                } else {
                    boolean symbol =
                            name.startsWith(":") && RUBY_SYMBOL.matcher(name).matches();
                    pairs.add(new Pair(symbol ? name.substring(1) : name, value, at));
                }
            } else if (key instanceof YamlNode.Scalar name) {
                pairs.add(new Pair(name.text(), value, at));
            } else {
                pairs.add(new Pair("?", new YamlNode.Unusable("has a key that is no text", at), at));
            }
        }
        merged.forEach(other -> merge(other, pairs));
        return pairs;
    }

    /** A mapping's own names win over those that it merges, and an earlier merge over a later. */
    private void merge(YamlNode other, List<Pair> pairs) {
        if (!(other instanceof YamlNode.Mapping mapping)) {
            throw new FormatException(other.line(), "<< merges only mappings; a key of that name needs quotes");
        }
        Set<String> names = new HashSet<>();
        for (Pair pair : pairs) {
            count();
            names.add(pair.name());
        }
        for (Pair pair : mapping.pairs()) {
            count();
            if (!names.contains(pair.name())) {
                pairs.add(pair);
            }
        }
    }

    private static YamlNode tagged(@Nullable String tag, YamlNode node) {
        return tag == null || PLAIN_TAG.matcher(tag).matches()
                ? node
                : new YamlNode.Unusable(
                        "has the tag " + Quote.of(tag) + "; a text that starts with ! needs quotes", node.line());
    }

    /** A message is a key and a value. */
    private void count() {
        if (++nodes > 2 * ReadContext.MESSAGES + 1) {
            throw new FormatException(
                    line, "the file has more than " + ReadContext.MESSAGES + " messages; split it into domains");
        }
    }

    private static void checkLines(byte[] utf8) {
        int start = 0;
        for (int i = 0; i < utf8.length; i++) {
            if (utf8[i] == '\n' || utf8[i] == '\r') {
                start = i + 1;
            } else if (i - start >= LINE_BYTES) {
                int line = (int) new String(utf8, 0, start + 1, UTF_8).lines().count();
                throw new FormatException(line, "a line of YAML is longer than " + LINE_BYTES + " bytes");
            }
        }
    }

    /** Some releases of SnakeYAML overrun their buffer if a read fills it and ends inside a surrogate pair. */
    private static Reader readerOf(byte[] utf8) {
        return new InputStreamReader(new ByteArrayInputStream(utf8), UTF_8) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                return super.read(buffer, offset, length > 1 ? length - 1 : length);
            }
        };
    }
}
