package io.cldr4j.tools.internal.marking;

import io.cldr4j.tools.internal.unmarked.markup.Edit;
import java.util.ArrayList;
import java.util.List;

/** Shows edits as {@code diff -u} would, so that {@code patch -p0} can make them. */
final class UnifiedDiff {

    private static final int CONTEXT = 3;

    /** The lines from {@code first} up to {@code end}, counted from 0, and the edits in them. */
    private record Change(int first, int end, List<Edit> edits) {}

    private final String content;
    private final List<String> lines;
    private final int[] starts;
    private final List<String> diff = new ArrayList<>();

    /** How many more lines the new file has, in the hunks so far. */
    private int growth;

    private UnifiedDiff(String content) {
        this.content = content;
        this.lines = linesOf(content);
        this.starts = new int[lines.size() + 1];
        for (int i = 0; i < lines.size(); i++) {
            starts[i + 1] = starts[i] + lines.get(i).length();
        }
    }

    /** @param edits in the order of the file, and at least one */
    static List<String> of(String file, String content, List<Edit> edits) {
        UnifiedDiff unified = new UnifiedDiff(content);
        // The tab ends a name that has spaces.
        String name = file.contains(" ") ? file + "\t" : file;
        unified.diff.addAll(List.of("--- " + name, "+++ " + name));
        List<Change> changes = unified.changes(edits);
        int from = 0;
        for (int i = 1; i <= changes.size(); i++) {
            if (i == changes.size() || changes.get(i).first - changes.get(i - 1).end > 2 * CONTEXT) {
                unified.hunk(changes.subList(from, i));
                from = i;
            }
        }
        return unified.diff;
    }

    private List<Change> changes(List<Edit> edits) {
        List<Change> changes = new ArrayList<>();
        int line = 0;
        for (Edit edit : edits) {
            int first = lineAt(edit.start(), line);
            line = lineAt(edit.end(), first);
            Change change = new Change(first, line + 1, new ArrayList<>());
            if (!changes.isEmpty() && changes.get(changes.size() - 1).end >= first) {
                Change before = changes.remove(changes.size() - 1);
                change = new Change(before.first, line + 1, before.edits);
            }
            change.edits.add(edit);
            changes.add(change);
        }
        return changes;
    }

    private int lineAt(int position, int from) {
        int line = from;
        while (line + 1 < lines.size() && starts[line + 1] <= position) {
            line++;
        }
        return line;
    }

    private void hunk(List<Change> changes) {
        int first = Math.max(0, changes.get(0).first - CONTEXT);
        int end = Math.min(lines.size(), changes.get(changes.size() - 1).end + CONTEXT);
        int header = diff.size();
        int added = 0;
        int line = first;
        for (Change change : changes) {
            List<String> after = linesOf(Edit.apply(change.edits, content, starts[change.first], starts[change.end]));
            print(' ', lines.subList(line, change.first));
            print('-', lines.subList(change.first, change.end));
            print('+', after);
            added += after.size() - (change.end - change.first);
            line = change.end;
        }
        print(' ', lines.subList(line, end));
        String before = (first + 1) + "," + (end - first);
        diff.add(header, "@@ -" + before + " +" + (first + 1 + growth) + "," + (end - first + added) + " @@");
        growth += added;
    }

    private void print(char sign, List<String> printed) {
        for (String line : printed) {
            if (line.endsWith("\n")) {
                diff.add(sign + line.substring(0, line.length() - 1));
            } else {
                diff.addAll(List.of(sign + line, "\\ No newline at end of file"));
            }
        }
    }

    /** Each with its line end. */
    private static List<String> linesOf(String text) {
        return List.of(text.split("(?<=\n)"));
    }
}
