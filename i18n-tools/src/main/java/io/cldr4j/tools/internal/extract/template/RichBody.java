package io.cldr4j.tools.internal.extract.template;

import io.cldr4j.message.internal.rich.RichSource;
import io.cldr4j.tools.internal.extract.mark.CallValue;
import io.cldr4j.tools.internal.extract.mark.Chain;
import io.cldr4j.tools.internal.extract.mark.Marks;
import io.cldr4j.tools.internal.extract.mark.Place;
import io.cldr4j.tools.internal.extract.mark.Use;
import io.cldr4j.tools.internal.report.Rule;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The body of an element with {@code i18n:t}, on its way to becoming the message that the dialect will look up. */
final class RichBody {

    private static final Set<String> REFUSED = Set.of("th:block", "script", "style");

    private final RichSource source = new RichSource();
    private final Chain chain;
    private final Place place;
    private final Marks marks;
    private final Tag start;
    private final Consumer<Use> uses;
    private final CallValue arguments;
    private int depth;
    private boolean refused;

    /** @param arguments the value of {@code i18n:args} */
    RichBody(Tag tag, Place place, Marks marks, Consumer<Use> uses, CallValue arguments) {
        Chain links = Chain.PLAIN;
        for (String link : Chain.LINKS) {
            String value = tag.value("i18n:" + link);
            links = value == null ? links : links.with(link, value);
        }
        this.chain = links;
        this.place = place;
        this.marks = marks;
        this.start = tag;
        this.uses = uses;
        this.arguments = arguments;
    }

    /** An attribute that has a value is reported for that. */
    static void refuseEmpty(Tag tag, Place place, Consumer<Use> uses) {
        if ("".equals(tag.value("i18n:t"))) {
            uses.accept(new Use.Malformed(
                    "The element with i18n:t is empty", "Write the message as the element's body", place));
        }
    }

    void text(String html) {
        source.text(html);
    }

    void open(Tag tag, Place at) {
        check(tag, at);
        depth++;
        source.open(tag.event().getElementCompleteName(), tag.event().getAttributeMap());
    }

    void empty(Tag tag, Place at) {
        check(tag, at);
        source.empty(tag.event().getElementCompleteName(), tag.event().getAttributeMap());
    }

    /** Takes an end tag, and says whether it was the one that ends the body. */
    boolean close() {
        if (depth-- > 0) {
            source.close();
            return false;
        }
        String text = source.build();
        if (text.isEmpty()) {
            refuseEmpty(start, place, uses);
        } else if (!refused) {
            marks.text(chain, text, place);
            uses.accept(
                    Use.OfMessage.of(chain, text, Use.Passing.BODY, SpelValues.asArguments(List.of(arguments)), place));
        }
        return true;
    }

    private void check(Tag tag, Place at) {
        if (REFUSED.contains(tag.name()) || tag.has("i18n:t")) {
            refused = true;
            marks.report(at.finding(
                    Rule.BAD_SOURCE,
                    "The body of i18n:t cannot hold [[...]], th:block, script, style or another i18n:t",
                    "Write {name} in the text, and pass its value with i18n:args=\"${ {name: value} }\""));
        }
    }
}
