package io.cldr4j.tools.internal.unmarked.markup;

import java.util.Comparator;
import java.util.List;

/** Puts a text in place of a file's characters from {@code start} up to {@code end}. */
public record Edit(int start, int end, String text) {

    public static final Comparator<Edit> ORDER =
            Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end);

    /** The characters from {@code from} up to {@code to}, after edits that lie between the two and do not overlap. */
    public static String apply(List<Edit> edits, String file, int from, int to) {
        StringBuilder result = new StringBuilder();
        int position = from;
        for (Edit edit : edits.stream().sorted(ORDER).toList()) {
            result.append(file, position, edit.start).append(edit.text);
            position = edit.end;
        }
        return result.append(file, position, to).toString();
    }
}
