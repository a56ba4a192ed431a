package io.cldr4j.message.internal.tree;

import io.cldr4j.message.internal.argument.ArgumentException;
import io.cldr4j.message.internal.argument.Arguments;
import io.cldr4j.message.internal.argument.MessageLanguage;
import io.cldr4j.message.internal.argument.RenderContext;

/**
 * Everything that one printing of a message needs.
 *
 * @param lenient whether an argument that is missing or null prints as {@code java.text.MessageFormat} prints it
 */
public record Rendering(MessageLanguage language, Arguments arguments, RenderContext context, boolean lenient) {

    /** The JVM joins a fixed number of strings in one allocation, where a builder takes two or three. */
    public String print(Sequence nodes) {
        return switch (nodes.argumentCount()) {
            case 0 -> nodes.textBefore(0);
            case 1 -> nodes.textBefore(0) + print(nodes.argument(0)) + nodes.textBefore(1);
            case 2 ->
                nodes.textBefore(0)
                        + print(nodes.argument(0))
                        + nodes.textBefore(1)
                        + print(nodes.argument(1))
                        + nodes.textBefore(2);
            default -> printMany(nodes);
        };
    }

    public String print(Node.Argument node) {
        if (lenient && !arguments.has(node.name())) {
            return "{" + node.name() + "}";
        } else if (lenient && arguments.get(node.name()) == null) {
            return "null";
        }
        if (!(node instanceof Node.Value printed)) {
            return print(choose((Node.Branching) node));
        }
        Object value = arguments.get(printed.name());
        try {
            return printed.format().print(value, this);
        } catch (RuntimeException e) {
            throw ArgumentException.unprintable(printed.name(), e);
        }
    }

    public Sequence choose(Node.Branching node) {
        Object value = arguments.get(node.name());
        try {
            return node.choose(value, this);
        } catch (RuntimeException e) {
            throw ArgumentException.unprintable(node.name(), e);
        }
    }

    private String printMany(Sequence nodes) {
        String[] parts = new String[2 * nodes.argumentCount() + 1];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = i % 2 == 0 ? nodes.textBefore(i / 2) : print(nodes.argument(i / 2));
        }
        return String.join("", parts);
    }
}
