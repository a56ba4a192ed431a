package io.cldr4j.tools.internal.unmarked;

import io.cldr4j.tools.internal.unmarked.markup.MarkupElement;
import io.cldr4j.tools.internal.unmarked.markup.MarkupNode;
import io.cldr4j.tools.internal.unmarked.markup.MarkupTree;
import io.cldr4j.tools.internal.unmarked.markup.TemplateText;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The selectors of all fragment expressions, such as {@code title} in {@code ~{::title}}, by the template they search. */
final class FragmentSelectors {

    private static final String ANY_TEMPLATE = "*";

    /** The template's name or the end of an expression that gives it, then the selector without its parameters. */
    private static final Pattern REFERENCE = Pattern.compile("(?<![\\w/.-])([\\w/.-]*+)(['}|)]?)\\s*+::\\s*+'?"
            + "((?:(?:text|comment|content)\\(\\)|\\[[^\\]]*+]|[^(){},'\\[])++)");

    private final Map<String, Set<String>> byTemplate = new HashMap<>();

    /**
     * Notes the selectors that one template has.
     *
     * @throws IllegalArgumentException if it does not parse
     */
    void readFrom(String name, TemplateText text) {
        MarkupTree.parse(text, Set.of())
                .elements()
                .flatMap(element -> element.attributes().stream())
                .filter(ElementRoles::isDialects)
                .flatMap(attribute -> REFERENCE.matcher(attribute.value()).results())
                .forEach(reference -> add(name, text, reference));
    }

    private void add(String name, TemplateText text, MatchResult reference) {
        String selector = reference.group(3).strip();
        if (!isSelector(selector)) {
            return;
        }
        String template = reference.group(1);
        if (!reference.group(2).isEmpty() || template.endsWith("__")) {
            template = ANY_TEMPLATE;
        } else if (template.isEmpty() || template.equals("this")) {
            // Thymeleaf goes on to search the templates that have included this one.
            template = selectedIn(MarkupTree.parse(text, Set.of(selector))) > 0 ? name : ANY_TEMPLATE;
        }
        byTemplate.computeIfAbsent(stem(template), key -> new TreeSet<>()).add(selector);
    }

    private static boolean isSelector(String selector) {
        try {
            MarkupTree.parse(TemplateText.of("<p></p>"), Set.of(selector));
            return true;
        } catch (IllegalArgumentException e) {
            // It is an expression that gives the selector, which then is a fragment's name.
            return false;
        }
    }

    /** @param name the template's path in its folder */
    Set<String> searching(String name) {
        Set<String> selectors = new TreeSet<>();
        String own = stem(name);
        byTemplate.forEach((template, found) -> {
            // The folder that was named may lie above or below the resolver's prefix.
            if (template.equals(stem(ANY_TEMPLATE)) || own.endsWith(template) || template.endsWith(own)) {
                selectors.addAll(found);
            }
        });
        return selectors;
    }

    static long selectedIn(MarkupElement document) {
        return document.nodes()
                .filter(node -> (node instanceof MarkupElement element && element.isSelected())
                        || (node instanceof MarkupNode.Characters text && text.selected()))
                .count();
    }

    private static String stem(String template) {
        return "/" + template.replaceFirst("^[./]+", "").replaceFirst("\\.x?html?$", "");
    }
}
