package io.cldr4j.tools.internal.unmarked;

import io.cldr4j.message.internal.html.Html;
import io.cldr4j.tools.internal.unmarked.markup.Edit;
import io.cldr4j.tools.internal.unmarked.markup.MarkupAttribute;
import io.cldr4j.tools.internal.unmarked.markup.MarkupElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The texts in one element's attributes. */
final class AttributeTexts {

    private static final List<String> SHOWN = List.of("alt", "title", "placeholder", "aria-label");
    private static final Set<String> LABELLED = Set.of("optgroup", "option", "track");
    private static final Set<String> BUTTONS = Set.of("submit", "button", "reset");

    private final ParsedTemplate template;
    private final MarkupElement element;

    AttributeTexts(ParsedTemplate template, MarkupElement element) {
        this.template = template;
        this.element = element;
    }

    List<UnmarkedText> find() {
        List<UnmarkedText> found = new ArrayList<>();
        // On a dialect's own element, an attribute is a parameter.
        if (element.name().contains(":")
                || Html.loadsCode(element.name())
                || ElementRoles.removal(element).equals("tag")) {
            return found;
        }
        SHOWN.forEach(name -> find(name, found));
        if (LABELLED.contains(element.name())) {
            find("label", found);
        }
        if (element.name().equals("input")
                && BUTTONS.contains(element.value("type").toLowerCase(Locale.ROOT))) {
            find("value", found);
        }
        return found;
    }

    private void find(String name, List<UnmarkedText> found) {
        Optional<String> expression = expressionFor(name);
        expression.ifPresent(each -> found.addAll(template.literalsIn(each, element.start(), name)));
        MarkupAttribute attribute = element.attribute(name);
        if (attribute != null
                && PlainText.hasWords(attribute.value())
                && expression.map(template.syntax()::mayDoNothing).orElse(true)) {
            found.add(template.unmarked(attribute.start(), name, attribute.value(), () -> mark(attribute)));
        }
    }

    private List<Edit> mark(MarkupAttribute attribute) {
        String name = attribute.name();
        Obstacle.COMPUTED_ATTRIBUTE.refuseIf(expressionFor(name).isPresent()
                || Stream.of("th:attrappend", "th:attrprepend")
                        .anyMatch(list -> assigned(list, name).isPresent()));
        Obstacle.SUBMITTED.refuseIf(name.equals("value")
                && (element.hasAny(Set.of("name", "th:name", "th:field"))
                        || assigned("th:attr", "name").isPresent()));
        Obstacle.TEMPLATE_SYNTAX.refuseIf(PlainText.hasPlaceholder(attribute.value()));
        Obstacle.LOOSE_MARKUP.refuseIf(PlainText.hasLooseEntity(attribute.written()));
        // As in a browser; the id must not depend on how the file was checked out.
        String message = PlainText.quote(attribute.value().replace("\r\n", "\n"), false, false);
        String call = template.writer().call("th:" + name, message, new MessageArguments(false));
        return List.of(template.writer().replace(attribute.start(), attribute.end(), call));
    }

    private Optional<String> expressionFor(String name) {
        if (element.has("th:" + name)) {
            return Optional.of(element.value("th:" + name));
        } else if (element.has("th:alt-title") && (name.equals("alt") || name.equals("title"))) {
            return Optional.of(element.value("th:alt-title"));
        }
        return assigned("th:attr", name);
    }

    private Optional<String> assigned(String list, String name) {
        return element.has(list) ? template.syntax().assigned(element.value(list), name) : Optional.empty();
    }
}
