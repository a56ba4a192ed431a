package io.cldr4j.catalog.internal.json;

import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.text.MessagePattern.Part;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.placeholder.ForeignText;
import io.cldr4j.catalog.internal.placeholder.Placeholder;
import io.cldr4j.internal.Limits;
import io.cldr4j.internal.Quote;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The text of a browser extension's message, to ICU syntax and back. An extension passes its arguments by position, so
 * {@code $1} is <code>{0}</code>. A {@code $NAME$} stands for its placeholder's content, which may hold a {@code $1}.
 */
final class ExtensionText {

    private static final Pattern SYNTAX = Pattern.compile("\\$(?:\\$|(?<name>[\\w@]++)\\$|[1-9])");
    private static final int MOST_ARGUMENTS = 9;

    private final Map<String, String> contents = new HashMap<>();
    private final List<String> literals = new ArrayList<>();
    private final List<Placeholder> arguments = new ArrayList<>();
    private final StringBuilder literal = new StringBuilder();
    private final int line;
    private int length;

    private ExtensionText(Json.Members message) {
        line = message.line();
        if (message.get(JsonShape.PLACEHOLDERS) instanceof Json.Members placeholders) {
            for (Json.Member placeholder : placeholders.all()) {
                if (placeholder.value() instanceof Json.Members one
                        && one.get(JsonShape.CONTENT) instanceof Json.Text content) {
                    contents.put(placeholder.name().toLowerCase(Locale.ROOT), content.value());
                }
            }
        }
    }

    /** @throws FormatException if the text names a placeholder that the message lacks */
    static String toIcu(String text, Json.Members message) {
        ExtensionText converter = new ExtensionText(message);
        converter.append(text, true);
        converter.literals.add(converter.literal.toString());
        return new ForeignText(converter.literals, converter.arguments).toIcu();
    }

    private void append(String text, boolean withPlaceholders) {
        Matcher syntax = SYNTAX.matcher(text);
        int from = 0;
        while (syntax.find(from)) {
            literal.append(text, from, syntax.start());
            String name = syntax.group("name");
            String content = name == null || !withPlaceholders ? null : contents.get(name.toLowerCase(Locale.ROOT));
            char first = text.charAt(syntax.start() + 1);
            from = syntax.start() + 2;
            if (content != null) {
                append(content, false);
                from = syntax.end();
            } else if (first >= '1' && first <= '9') {
                addArgument(first - '1');
            } else if (name != null && withPlaceholders) {
                throw new FormatException(line, "the placeholder " + Quote.of(syntax.group()) + " has no \"content\"");
            } else {
                literal.append('$').append(first == '$' ? "" : first);
            }
            if (length + literal.length() > Limits.MESSAGE_LENGTH) {
                throw new FormatException(line, "a message is longer than the limit of " + Limits.MESSAGE_LENGTH);
            }
        }
        literal.append(text, from, text.length());
    }

    private void addArgument(int number) {
        length += literal.length() + 1;
        literals.add(literal.toString());
        arguments.add(new Placeholder(Integer.toString(number), Placeholder.Type.ANY, "", true));
        literal.setLength(0);
    }

    /**
     * The text as an extension writes it. The message gains the placeholders that it lacks.
     *
     * @return null if the text has any argument but a plain one from <code>{0}</code> to <code>{8}</code>
     */
    static @Nullable String fromIcu(String text, Json.Members message) {
        MessagePattern pattern;
        try {
            pattern = new MessagePattern(text);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return null;
        }
        StringBuilder out = new StringBuilder();
        int from = 0;
        for (int i = 1; i < pattern.countParts(); i++) {
            Part part = pattern.getPart(i);
            out.append(text.substring(from, part.getIndex()).replace("$", "$$"));
            if (part.getType() == Part.Type.ARG_START) {
                Part number = pattern.getPart(i + 1);
                if (part.getArgType() != MessagePattern.ArgType.NONE
                        || number.getType() != Part.Type.ARG_NUMBER
                        || number.getValue() >= MOST_ARGUMENTS) {
                    return null;
                }
                out.append('$')
                        .append(placeholder(number.getValue() + 1, message))
                        .append('$');
                i = pattern.getLimitPartIndex(i);
            }
            from = pattern.getPart(i).getLimit();
        }
        return out.toString();
    }

    /** Always a named one, since a browser takes the start of {@code $1$2} for a name. */
    private static String placeholder(int position, Json.Members message) {
        Map<String, String> known = new ExtensionText(message).contents;
        String content = "$" + position;
        String name = known.keySet().stream()
                .filter(each -> content.equals(known.get(each)) && each.matches("[\\w@]+"))
                .sorted()
                .findFirst()
                .orElse(null);
        if (name == null) {
            name = "arg" + position;
            while (known.containsKey(name)) {
                name += "_";
            }
            Json.Members all =
                    message.get(JsonShape.PLACEHOLDERS) instanceof Json.Members some ? some : new Json.Members();
            message.put(
                    JsonShape.PLACEHOLDERS, all.put(name, new Json.Members().put(JsonShape.CONTENT, Json.of(content))));
        }
        return name.toUpperCase(Locale.ROOT);
    }
}
