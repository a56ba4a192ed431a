package io.cldr4j.tools.internal.extract.template;

import io.cldr4j.internal.Quote;
import io.cldr4j.tools.internal.extract.mark.CallValue;
import io.cldr4j.tools.internal.extract.mark.Place;
import io.cldr4j.tools.internal.extract.mark.Spelling;
import io.cldr4j.tools.internal.extract.mark.Use;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.engine.ElementName;
import org.thymeleaf.model.IAttribute;

/** Reads the {@code i18n:} element and attributes of one tag as the dialect's processors do. */
final class TagUses {

    private static final String PREFIX = "i18n";

    private final Tag tag;
    private final Place place;
    private final Consumer<Use> uses;

    TagUses(Tag tag, Place place, Consumer<Use> uses) {
        this.tag = tag;
        this.place = place;
        this.uses = uses;
    }

    void read() {
        ElementName element = tag.event().getElementDefinition().getElementName();
        Map<String, String> own = attributes(false);
        if (PREFIX.equals(element.getPrefix()) && DialectNames.FORMAT_TAGS.contains(element.getElementName())) {
            readFormat(element.getElementName(), attributes(true));
        } else if (PREFIX.equals(element.getPrefix())
                && tag.event().getElementCompleteName().contains(":")) {
            readOtherElement(element.getElementName());
        } else if (!own.isEmpty()) {
            // The first takes the others as options, and the list has last those that are options of other tags.
            DialectNames.FORMAT_TAGS.stream()
                    .filter(own::containsKey)
                    .findFirst()
                    .ifPresentOrElse(format -> readFormatAttribute(format, own), () -> readOtherAttributes(own));
        }
    }

    /** The values of the {@code i18n:} attributes by their plain names. */
    private Map<String, String> attributes(boolean withUnprefixed) {
        Map<String, String> values = new LinkedHashMap<>();
        for (IAttribute attribute : tag.event().getAllAttributes()) {
            AttributeName name = attribute.getAttributeDefinition().getAttributeName();
            if (name.isPrefixed() ? name.getPrefix().equals(PREFIX) : withUnprefixed) {
                values.put(name.getAttributeName(), tag.valueOf(attribute));
            }
        }
        return values;
    }

    private void readOtherElement(String name) {
        if (!DialectNames.PAGE_TAGS.contains(name)) {
            List<String> elements = tags(List.of());
            malformed(
                    "There is no element <i18n:" + name + ">",
                    name.equals("t")
                            ? "Write <th:block i18n:t>"
                            : Spelling.nearest(name, elements)
                                    .map(meant -> "Write <i18n:" + meant + ">")
                                    .orElse("The elements are: " + String.join(", ", elements)));
        }
    }

    private void readOtherAttributes(Map<String, String> own) {
        String message = own.get("t");
        if (message != null && !message.isEmpty()) {
            malformed(
                    "i18n:t takes no value, but has " + Quote.of(message),
                    "Write the message as the element's body, and give the attribute no value");
        }
        List<String> known = tags(DialectNames.OF_MESSAGE);
        // Scripts have attributes such as data-i18n-options.
        List<String> strays = own.keySet().stream()
                .filter(name -> tag.event()
                        .getAttribute(PREFIX, name)
                        .getAttributeCompleteName()
                        .contains(":"))
                .filter(name -> !DialectNames.PAGE_TAGS.contains(name))
                .filter(name -> message == null || !DialectNames.OF_MESSAGE.contains(name))
                .toList();
        // A misspelt tag leaves its options behind too, which are no further faults.
        Optional<String> misspelt = strays.stream()
                .filter(name ->
                        !known.contains(name) && Spelling.nearest(name, known).isPresent())
                .findFirst();
        misspelt.or(() -> strays.stream().findFirst())
                .ifPresent(name -> malformed(
                        "Nothing reads the attribute i18n:" + name + ", so it has no effect and ends up in the page",
                        misspelt.flatMap(word -> Spelling.nearest(word, known))
                                .map(meant -> "Write i18n:" + meant)
                                .orElse(
                                        DialectNames.OF_MESSAGE.contains(name)
                                                ? "Add i18n:t to the element"
                                                : "Remove it, or put it beside the tag whose option it is; the tags are: "
                                                        + String.join(", ", tags(List.of("t"))))));
    }

    private void readFormatAttribute(String format, Map<String, String> own) {
        Map<String, String> attributes = new LinkedHashMap<>(own);
        String value = Objects.requireNonNull(attributes.remove(format));
        if (!value.isBlank()) {
            attributes.put("value", value);
        }
        readFormat(format, attributes);
    }

    private void readFormat(String format, Map<String, String> attributes) {
        String value = attributes.remove("value");
        boolean hasValue = value != null && !value.isBlank();
        String method = format.equals("date-time") ? "dateTime" : format;
        List<CallValue> arguments = new ArrayList<>(List.of(CallValue.unknown()));
        if (format.equals("interval")) {
            boolean hasStart = attributes.remove("from") != null;
            boolean hasEnd = attributes.remove("to") != null;
            if (hasValue ? hasStart : !hasStart && !hasEnd) {
                malformed(
                        "i18n:interval does not say where it starts and ends",
                        "Give from and to, or one value that holds both ends");
                return;
            }
            arguments.add(CallValue.unknown());
        } else if (!hasValue) {
            malformed(
                    "i18n:" + format + " has no value to format",
                    "Give it one, as in <i18n:" + format + " value=\"${…}\"/> or <span i18n:" + format + "=\"${…}\">");
            return;
        } else if (format.equals("currency") || format.equals("unit")) {
            String code = attributes.remove(attributes.containsKey(format) ? format : "code");
            if (code != null) {
                arguments.add(textOrExpression(code));
            } else if (format.equals("currency")) {
                // The value may be an amount of money, which brings its own.
                method = "money";
            } else {
                malformed(
                        "i18n:unit does not name the unit",
                        "Name it with unit=\"…\" on the element, or with i18n:code=\"…\" beside the attribute");
                return;
            }
        }
        Map<String, CallValue> options = new LinkedHashMap<>();
        attributes.forEach((name, source) -> options.put(name, textOrExpression(source)));
        arguments.add(new CallValue.Entries(options));
        uses.accept(new Use.OfFormatter(method, null, arguments, place));
    }

    private static CallValue textOrExpression(String source) {
        return source.contains("${") || source.contains("*{") || source.contains("#{")
                ? CallValue.unknown()
                : new CallValue.Constant(source);
    }

    private static List<String> tags(List<String> first) {
        return Stream.of(first, DialectNames.FORMAT_TAGS, DialectNames.PAGE_TAGS)
                .flatMap(List::stream)
                .toList();
    }

    private void malformed(String problem, String fix) {
        uses.accept(new Use.Malformed(problem, fix, place));
    }
}
