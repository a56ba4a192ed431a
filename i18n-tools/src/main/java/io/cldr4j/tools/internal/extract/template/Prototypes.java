package io.cldr4j.tools.internal.extract.template;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Follows a template's elements, to tell those that only a designer's browser shows from those that are processed. */
final class Prototypes {

    private static final List<String> REPLACE_BODY =
            List.of("th:text", "th:utext", "th:insert", "th:include", "th:replace", "layout:replace", "layout:insert");

    /** A selector that can pick any part of the template, as in {@code ~{::main}} or {@code ~{this :: form}}. */
    private static final Pattern OWN_PART =
            Pattern.compile("[(,=]\\s*~\\{\\s*(this\\s*)?::|^\\s*(~\\{)?\\s*(this\\s*)?::");

    /** Which of an element's children are processed. */
    private enum Children {
        ALL,
        FIRST,
        NONE
    }

    private final Deque<Children> open = new ArrayDeque<>(List.of(Children.ALL));

    /** Takes a start tag, and says whether its attributes are processed. */
    boolean open(Tag tag) {
        boolean processed = isProcessed(tag);
        open.push(processed ? childrenOf(tag) : Children.NONE);
        return processed;
    }

    /** Takes an element without a body, and says whether its attributes are processed. */
    boolean isProcessed(Tag tag) {
        Children siblings = open.element();
        if (siblings == Children.FIRST) {
            open.pop();
            open.push(Children.NONE);
        }
        boolean isFragment = tag.has("th:fragment") || tag.has("layout:fragment");
        return (siblings != Children.NONE || isFragment)
                && !keyword(tag, "th:if").matches("false|\\$\\{\\s*false\\s*}");
    }

    void close() {
        open.pop();
    }

    /** Whether text at this place is processed. */
    boolean isTextProcessed() {
        return open.element() != Children.NONE;
    }

    private static Children childrenOf(Tag tag) {
        boolean replaced = REPLACE_BODY.stream()
                        .map(tag::value)
                        .anyMatch(value ->
                                value != null && !OWN_PART.matcher(value).find())
                || DialectNames.FORMAT_TAGS.stream()
                        .anyMatch(format ->
                                tag.has("i18n:" + format) || tag.name().equals("i18n:" + format));
        return switch (keyword(tag, "th:remove")) {
            case "all", "body" -> Children.NONE;
            case "all-but-first" -> replaced ? Children.NONE : Children.FIRST;
            default -> replaced ? Children.NONE : Children.ALL;
        };
    }

    private static String keyword(Tag tag, String attribute) {
        String value = tag.value(attribute);
        return value == null ? "" : value.strip().replace("'", "").toLowerCase(Locale.ROOT);
    }
}
