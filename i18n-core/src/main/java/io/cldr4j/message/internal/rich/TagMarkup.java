package io.cldr4j.message.internal.rich;

import io.cldr4j.internal.Quote;
import io.cldr4j.message.internal.argument.ArgumentException;
import io.cldr4j.message.internal.html.Html;
import io.cldr4j.message.internal.tree.Node;
import io.cldr4j.message.internal.tree.Rendering;
import io.cldr4j.message.internal.tree.Sequence;
import io.cldr4j.message.internal.tree.ValueFormats;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Prints a tag of the source text, such as {@code <a href="{url}">}, keeping each argument inside its attribute. */
final class TagMarkup {

    /** A whole name: in {@code href=/find?q="…"} the quotes belong to a value that a space would end. */
    private static final Pattern ATTRIBUTE_START = Pattern.compile("(?<=[\\s\"'])([^\\s\"'=/]+)\\s*=\\s*[\"']$");

    private final String element;
    private final StringBuilder html = new StringBuilder();
    private char quote;
    private int valueStart;
    private String attributeWithArgument = "";

    private TagMarkup(String element) {
        this.element = element;
    }

    static String print(Node.Tag source, Rendering rendering) {
        Sequence markup = source.markup();
        if (markup.size() == 1 && markup.get(0) instanceof Node.Text whole) {
            return whole.text();
        }
        TagMarkup tag = new TagMarkup(source.name());
        for (int i = 0; i < markup.size(); i++) {
            if (markup.get(i) instanceof Node.Argument argument) {
                tag.appendArgument(argument, rendering);
            } else if (markup.get(i) instanceof Node.Text text) {
                text.text().chars().forEach(c -> tag.appendLiteral((char) c));
            }
        }
        return tag.html.toString();
    }

    private void appendLiteral(char c) {
        if (quote == 0 && (c == '"' || c == '\'')) {
            quote = c;
            valueStart = html.length() + 1;
        } else if (quote != 0 && c == quote) {
            html.replace(valueStart, html.length(), Html.defuse(attributeWithArgument, html.substring(valueStart)));
            quote = 0;
            attributeWithArgument = "";
        }
        html.append(c);
    }

    private void appendArgument(Node.Argument argument, Rendering rendering) {
        Matcher attribute = ATTRIBUTE_START.matcher(html).region(Math.max(0, valueStart - 100), valueStart);
        if (quote == 0 || !attribute.find() || Html.holdsCode(attribute.group(1))) {
            throw ArgumentException.markup("has the argument " + Quote.of(argument.name())
                    + " in a tag, where it can only stand in a quoted attribute that holds no script or style");
        }
        attributeWithArgument = attribute.group(1);
        if (Html.loadsCode(element) && !attributeWithArgument.equalsIgnoreCase("nonce")) {
            throw ArgumentException.markup("has the argument " + Quote.of(argument.name()) + " in an attribute of <"
                    + element + ">, where it could choose the code that the page runs");
        }
        // An id in a link is not a number to be grouped.
        String value = argument instanceof Node.Value bare
                        && ValueFormats.BARE.equals(bare.format())
                        && rendering.arguments().get(bare.name()) instanceof Number number
                ? number.toString()
                : rendering.print(argument);
        html.append(Html.escape(value));
    }
}
