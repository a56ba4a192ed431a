package io.cldr4j.tools.internal.unmarked.markup;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import java.util.Queue;
import org.attoparser.AbstractMarkupHandler;
import org.attoparser.IMarkupHandler;
import org.attoparser.select.NodeSelectorMarkupHandler;

/**
 * Which start tags and texts a set of selectors picks. This takes a pass of its own, because the selecting handler
 * does not hand on the white space in a tag as it is written.
 */
final class SelectedNodes {

    private final Queue<Boolean> selected = new ArrayDeque<>();

    /** The handler that notes the selection. */
    IMarkupHandler handler(Collection<String> selectors) {
        return new NodeSelectorMarkupHandler(
                new Noting(true), new Noting(false), selectors.toArray(String[]::new), SelectedNodes::fragmentNamed);
    }

    /** Whether the next start tag or text is picked. None is, unless the handler has had its pass. */
    boolean next() {
        return Boolean.TRUE.equals(selected.poll());
    }

    /** The selector that a fragment's name stands for. */
    private static String fragmentNamed(String name) {
        List<String> tests = List.of("ref='%s'", "fragment='%s'", "fragment^='%s('", "fragment^='%s ('");
        String either = "th:" + String.join(" or th:", tests) + " or data-th-" + String.join(" or data-th-", tests);
        return "[" + either.replace("%s", name) + "]";
    }

    private final class Noting extends AbstractMarkupHandler {

        private final boolean isSelected;

        Noting(boolean isSelected) {
            this.isSelected = isSelected;
        }

        @Override
        public void handleText(char[] buffer, int offset, int length, int line, int column) {
            selected.add(isSelected);
        }

        @Override
        public void handleOpenElementStart(char[] buffer, int offset, int length, int line, int column) {
            selected.add(isSelected);
        }

        @Override
        public void handleStandaloneElementStart(
                char[] buffer, int offset, int length, boolean minimized, int line, int column) {
            selected.add(isSelected);
        }
    }
}
