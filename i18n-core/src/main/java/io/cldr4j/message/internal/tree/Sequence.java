package io.cldr4j.message.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The nodes of a message, or of one branch of it, in order. */
public final class Sequence {

    private final Node[] nodes;

    /** The same nodes as plain text is printed: texts and arguments in turn, with a text at either end. */
    private final String[] texts;

    private final Node.Argument[] arguments;

    public Sequence(List<Node> nodes) {
        List<String> between = new ArrayList<>();
        List<Node.Argument> printed = new ArrayList<>();
        String text = "";
        for (Node node : nodes) {
            if (node instanceof Node.Argument argument) {
                between.add(text);
                printed.add(argument);
                text = "";
            } else if (node instanceof Node.Text literal) {
                text = text.isEmpty() ? literal.text() : text + literal.text();
            }
        }
        between.add(text);
        this.nodes = nodes.toArray(new Node[0]);
        this.texts = between.toArray(new String[0]);
        this.arguments = printed.toArray(new Node.Argument[0]);
    }

    int argumentCount() {
        return arguments.length;
    }

    Node.Argument argument(int index) {
        return arguments[index];
    }

    /** The text before an argument, or for {@link #argumentCount} the text after the last. */
    String textBefore(int argument) {
        return texts[argument];
    }

    public int size() {
        return nodes.length;
    }

    public Node get(int index) {
        return nodes[index];
    }

    /** Visits every node, those of all branches included. */
    public void visit(Consumer<Node> visitor) {
        for (Node node : nodes) {
            visitor.accept(node);
            if (node instanceof Node.Branching branching) {
                branching.branches().forEach(branch -> branch.visit(visitor));
            }
        }
    }
}
