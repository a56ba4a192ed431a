package io.cldr4j.tools.internal.unmarked.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element with its content, or the whole document, whose name is empty. Only {@link MarkupTree} changes it. */
public final class MarkupElement implements MarkupNode {

    private final @Nullable MarkupElement parent;
    private final String name;
    private final int start;
    private final boolean selected;
    private final List<MarkupAttribute> attributes = new ArrayList<>();
    private final List<MarkupNode> children = new ArrayList<>();

    int attributesEnd;
    int bodyStart;
    int bodyEnd;
    int end;
    boolean standalone;

    MarkupElement(@Nullable MarkupElement parent, String name, int start, boolean selected) {
        this.parent = parent;
        this.name = name;
        this.start = start;
        this.selected = selected;
    }

    public @Nullable MarkupElement parent() {
        return parent;
    }

    /** In lower case, and as {@code th:block} also where it is written {@code th-block}. */
    public String name() {
        return name;
    }

    @Override
    public int start() {
        return start;
    }

    /** Where another attribute can be added. */
    public int attributesEnd() {
        return attributesEnd;
    }

    public int bodyStart() {
        return bodyStart;
    }

    public int bodyEnd() {
        return bodyEnd;
    }

    @Override
    public int end() {
        return end;
    }

    /** Whether it is one tag, such as {@code <br>} or {@code <span/>}. */
    public boolean isStandalone() {
        return standalone;
    }

    public boolean lacksEndTag() {
        return !standalone && bodyEnd == end;
    }

    /** Whether one of the selectors that the template was parsed with picks this element. */
    public boolean isSelected() {
        return selected;
    }

    public List<MarkupAttribute> attributes() {
        return attributes;
    }

    public List<MarkupNode> children() {
        return children;
    }

    public @Nullable MarkupAttribute attribute(String attributeName) {
        return attributes.stream()
                .filter(attribute -> attribute.name().equals(attributeName))
                .findFirst()
                .orElse(null);
    }

    /** The attribute's value without white space around it; empty if the attribute is absent. */
    public String value(String attributeName) {
        MarkupAttribute attribute = attribute(attributeName);
        return attribute == null ? "" : attribute.value().strip();
    }

    public boolean has(String attributeName) {
        return attribute(attributeName) != null;
    }

    public boolean hasAny(Set<String> attributeNames) {
        return attributes.stream().anyMatch(attribute -> attributeNames.contains(attribute.name()));
    }

    /** This element and all that is in it, in the order of the text. */
    public Stream<MarkupNode> nodes() {
        List<MarkupNode> all = new ArrayList<>();
        addTo(all);
        return all.stream();
    }

    /** This element and all elements in it. */
    public Stream<MarkupElement> elements() {
        return nodes().filter(MarkupElement.class::isInstance).map(MarkupElement.class::cast);
    }

    private void addTo(List<MarkupNode> all) {
        all.add(this);
        for (MarkupNode child : children) {
            if (child instanceof MarkupElement element) {
                element.addTo(all);
            } else {
                all.add(child);
            }
        }
    }
}
