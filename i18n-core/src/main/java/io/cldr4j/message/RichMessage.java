package io.cldr4j.message;

import io.cldr4j.internal.Quote;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A message read as HTML: its nodes, and the tags that it lets its translations use. */
final class RichMessage {

    private record Shape(RichPart.Kind kind, String name) {}

    private record Spelling(RichPart.Kind kind, String name, String attributes) {}

    private final Sequence nodes;
    private final Map<Spelling, Node.Tag> bySpelling = new HashMap<>();
    private final Map<Shape, List<Node.Tag>> byShape = new HashMap<>();
    private final List<Node.Tag> tags = new ArrayList<>();
    private final Set<String> paired = new HashSet<>();

    RichMessage(Sequence plain) {
        this.nodes = TagScanner.scan(plain);
        nodes.visit(node -> {
            if (node instanceof Node.Tag tag && bySpelling.putIfAbsent(spelling(tag), tag) == null) {
                tags.add(tag);
                byShape.computeIfAbsent(new Shape(tag.kind(), tag.name()), shape -> new ArrayList<>())
                        .add(tag);
            }
        });
        for (Shape shape : byShape.keySet()) {
            if (shape.kind == RichPart.Kind.OPEN && byShape.containsKey(new Shape(RichPart.Kind.CLOSE, shape.name))) {
                paired.add(shape.name);
            }
        }
    }

    Sequence nodes() {
        return nodes;
    }

    Set<String> tagNames() {
        Set<String> names = new LinkedHashSet<>();
        tags.forEach(tag -> names.add(tag.name()));
        return names;
    }

    /** Whether this message both opens and closes the element, so that a translation must too. */
    boolean pairs(String name) {
        return paired.contains(name);
    }

    /**
     * This message's own tag for one that a translation uses: the same tag, or one that the translation wrote without
     * its attributes.
     *
     * @param earlier how often the translation has opened this element before
     */
    Node.@Nullable Tag original(Node.Tag used, int earlier) {
        Node.Tag same = bySpelling.get(spelling(used));
        List<Node.Tag> alike = byShape.get(new Shape(used.kind(), used.name()));
        if (same != null || alike == null || !used.attributes().isEmpty()) {
            return same;
        }
        return alike.get(Math.min(earlier, alike.size() - 1));
    }

    @Nullable
    String problemAgainst(RichMessage source) {
        return tags.stream()
                .filter(tag -> source.original(tag, 0) == null)
                .map(RichMessage::foreign)
                .findFirst()
                .orElse(null);
    }

    static String foreign(Node.Tag tag) {
        String written = (tag.kind() == RichPart.Kind.CLOSE ? "</" : "<")
                + (tag.name() + " " + tag.attributes()).strip()
                + (tag.kind() == RichPart.Kind.EMPTY ? "/>" : ">");
        return "has the tag " + Quote.of(written) + ", which its source lacks";
    }

    private static Spelling spelling(Node.Tag tag) {
        return new Spelling(tag.kind(), tag.name(), tag.attributes());
    }
}
