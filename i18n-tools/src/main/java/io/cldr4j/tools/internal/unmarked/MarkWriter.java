package io.cldr4j.tools.internal.unmarked;

import io.cldr4j.internal.Limits;
import io.cldr4j.tools.internal.unmarked.markup.Edit;
import io.cldr4j.tools.internal.unmarked.markup.TemplateText;
import java.util.Set;
import java.util.regex.Pattern;
import org.unbescape.html.HtmlEscape;

/** Writes the marks of one template, in the spelling that it uses. Each method may meet an {@link Obstacle}. */
final class MarkWriter {

    private static final Pattern WITH_COLON = Pattern.compile("(?i)[<\\s]th:");
    private static final Pattern WITH_DATA = Pattern.compile("(?i)\\sdata-th-");

    private final TemplateText text;
    private final StandardSyntax syntax;
    private final Set<String> reworded;
    private final boolean usesData;
    private final boolean isXml;

    /** @param reworded the ids that readers of the source language get another text for */
    MarkWriter(String file, TemplateText text, StandardSyntax syntax, Set<String> reworded) {
        this.text = text;
        this.syntax = syntax;
        this.reworded = reworded;
        this.usesData = WITH_DATA.matcher(text.parsed()).find()
                && !WITH_COLON.matcher(text.parsed()).find();
        this.isXml = file.endsWith(".xhtml") || text.parsed().startsWith("<?xml");
    }

    Edit replace(int start, int end, String replacement) {
        Obstacle.COMMENT.refuseIf(text.hasGap(start, end));
        return text.replace(start, end, replacement);
    }

    String blockName() {
        return usesData ? "th-block" : "th:block";
    }

    /** The attributes that make an element's body this message, each after a space. */
    String markers(String message, MessageArguments arguments) {
        refuseAsId(message);
        String marker = " " + spelling("i18n:t") + (isXml ? "=\"\"" : "");
        if (arguments.isEmpty()) {
            return marker;
        }
        String map = arguments.expression(" " + arguments.map() + " ");
        Obstacle.COMPLEX_VALUE.refuseIf(syntax.variable(map).isEmpty());
        return marker + " " + attribute("i18n:args", map);
    }

    /** An attribute such as {@code th:title} whose value is this message, translated. */
    String call(String attribute, String message, MessageArguments arguments) {
        refuseAsId(message);
        String literal = "'" + message.replace("'", "''") + "'";
        String call = "#i18n.t(" + literal + (arguments.isEmpty() ? "" : ", " + arguments.map()) + ")";
        String expression = arguments.expression(call);
        Obstacle.NO_LITERAL.refuseIf(syntax.variable(expression)
                .filter(read -> read.spel().equals(call))
                .isEmpty());
        return attribute(attribute, expression);
    }

    private void refuseAsId(String message) {
        Obstacle.TOO_LONG.refuseIf(message.length() > Limits.MESSAGE_LENGTH);
        Obstacle.REWORDED.refuseIf(reworded.contains(message));
    }

    private String attribute(String name, String value) {
        StringBuilder written = new StringBuilder(spelling(name)).append("=\"");
        value.codePoints().forEach(c -> written.append(escape(c)));
        return written.append('"').toString();
    }

    /** What the file had only as an entity stays one, since the application may read the file in another encoding. */
    private String escape(int c) {
        String character = Character.toString(c);
        if (c >= ' ' && c <= '~') {
            return c == '\'' ? character : HtmlEscape.escapeHtml4Xml(character);
        } else if (c > '~' && text.parsed().contains(character)) {
            return character;
        }
        return c < ' ' || isXml ? "&#" + c + ";" : HtmlEscape.escapeHtml4(character);
    }

    private String spelling(String attribute) {
        return usesData ? "data-" + attribute.replace(':', '-') : attribute;
    }
}
