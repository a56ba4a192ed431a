package io.cldr4j.message;

import java.util.List;
import java.util.function.Consumer;

/** The nodes of a message, or of one branch of it, in order. */
final class Sequence {

    private final Node[] nodes;

    Sequence(List<Node> nodes) {
        this.nodes = nodes.toArray(new Node[0]);
    }

    int size() {
        return nodes.length;
    }

    Node get(int index) {
        return nodes[index];
    }

    /** Visits every node, those of all branches included. */
    void visit(Consumer<Node> visitor) {
        for (Node node : nodes) {
            visitor.accept(node);
            if (node instanceof Node.Branching branching) {
                branching.branches().forEach(branch -> branch.visit(visitor));
            }
        }
    }
}
