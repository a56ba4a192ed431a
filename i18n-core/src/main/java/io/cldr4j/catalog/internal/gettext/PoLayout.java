package io.cldr4j.catalog.internal.gettext;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.MessageKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a PO file was laid out. A writer follows it, so that only the entries that changed look different. */
final class PoLayout {

    /** An entry and its place in the file, without the blank lines after it. */
    private record Span(CatalogEntry entry, int start, int end) {}

    /** A line that GNU gettext reads as we do. We forgive more, such as an unknown escape, and mend it in writing. */
    private static final Pattern SOUND_LINE = Pattern.compile(
            "(?:#~\\|?|#\\|)?[ \\t]*+(?:#(?![~|]).*+(?<!\\\\)|(?:msgctxt|msgid_plural|msgid|msgstr(?:\\[\\d++])?)?"
                    + "[ \\t]*+(?:\"(?:[^\"\\\\\\x00\\x04]|\\\\[\\\\\"ntrabfv])*+\"[ \\t]*+)*+)",
            Pattern.DOTALL);

    /** The lines of each string that took more than one. */
    final Map<String, List<String>> wrapped = new HashMap<>();

    /** Comments with no space after the {@code #}, which may be a kind that some other tool knows. */
    final Set<String> unspaced = new HashSet<>();

    private final byte[] utf8;
    private final Map<MessageKey, Span> spans = new HashMap<>();

    /** The entries that could not be read, by the entry after them. They stay until someone mends them. */
    private final Map<CatalogEntry, List<String>> malformed = new LinkedHashMap<>();

    /** Those that no entry follows, so far. */
    private final List<String> trailing = new ArrayList<>();

    /** The layout of a file in UTF-8, which is empty for a new one. The reader fills it in. */
    PoLayout(byte[] utf8) {
        this.utf8 = utf8;
    }

    void add(CatalogEntry entry, int start, int next) {
        spans.put(entry.key(), new Span(entry, start, startOfGap(next)));
        if (!trailing.isEmpty()) {
            malformed.put(entry, List.copyOf(trailing));
            trailing.clear();
        }
    }

    void addMalformed(String text) {
        trailing.add(text);
    }

    /** Hands out, once, the malformed entries above an {@link #unchanged} one. Any other they might swallow. */
    List<String> takeMalformedAbove(CatalogEntry entry) {
        Span span = spans.get(entry.key());
        List<String> texts = span == null ? null : malformed.remove(span.entry);
        return texts == null ? List.of() : texts;
    }

    /** The malformed entries for the end of the file. */
    List<String> otherMalformed() {
        return Stream.concat(malformed.values().stream().flatMap(List::stream), trailing.stream())
                .toList();
    }

    /** That of the first line. */
    String lineEnd() {
        for (int i = 0; i < utf8.length; i++) {
            if (utf8[i] == '\n' || utf8[i] == '\r') {
                return text(i, isLineStart(i + 1) ? i + 1 : i + 2);
            }
        }
        return "\n";
    }

    /** The entry's lines with their ends, if the file has just this entry and gettext accepts them. */
    @Nullable
    String unchanged(CatalogEntry entry) {
        Span span = spans.get(entry.key());
        if (span == null
                || !isLineStart(span.start)
                || !entry.toBuilder().line(span.entry.line()).build().equals(span.entry)) {
            return null;
        }
        String text = text(span.start, span.end);
        if (!text.lines().allMatch(line -> isSound(line, entry.obsolete()))
                || (entry.previous() != null && !endsCommentsWithPrevious(text))) {
            return null;
        }
        return isLineStart(span.end) ? text : text + lineEnd();
    }

    /** The entry's {@code #:} lines if its locations are the same, since gettext puts several on a line. */
    List<String> references(CatalogEntry entry) {
        Span span = spans.get(entry.key());
        if (span == null || !span.entry.locations().equals(entry.locations())) {
            return List.of();
        }
        List<String> lines = text(span.start, span.end)
                .lines()
                .filter(line -> line.contains("#:"))
                .toList();
        return lines.stream().allMatch(line -> line.startsWith("#:")) ? lines : List.of();
    }

    /** The blank lines above an entry: one, unless the file has it with some other number. */
    String gapAbove(CatalogEntry entry) {
        Span span = spans.get(entry.key());
        if (span == null || !isLineStart(span.start)) {
            return lineEnd();
        }
        int start = startOfGap(span.start);
        return start == 0 ? lineEnd() : text(start, span.start);
    }

    /** The blank lines that end the file. */
    String finalGap() {
        int start = startOfGap(utf8.length);
        return start == 0 ? "" : text(start, utf8.length);
    }

    /** Where the blank lines start that end at an index. */
    private int startOfGap(int end) {
        int start = end;
        while (start > 0 && isBlank(start - 1)) {
            start--;
        }
        while (start < end && !isLineStart(start)) {
            start++;
        }
        return start;
    }

    /** To gettext, either every line of an entry is obsolete, its previous text included, or none is. */
    private static boolean isSound(String line, boolean obsolete) {
        String text = line.strip();
        boolean isBare = !text.isEmpty() && (!text.startsWith("#") || text.startsWith("#|"));
        return SOUND_LINE.matcher(line).matches() && !(obsolete ? isBare : text.startsWith("#~"));
    }

    /** Gettext wants one previous message at most, after all other comments. */
    private static boolean endsCommentsWithPrevious(String text) {
        List<String> rest = text.lines()
                .map(line -> line.replaceFirst("^\\s*#~\\s*(?=#)", "").strip())
                .dropWhile(line -> !line.startsWith("#|") && !line.startsWith("#~|"))
                .toList();
        return rest.stream().noneMatch(line -> line.matches("#(?![~|]).*"))
                && rest.stream()
                                .filter(line -> line.matches("#~?\\|\\s*msgid\\b.*"))
                                .count()
                        <= 1;
    }

    private boolean isBlank(int index) {
        return " \t\r\n".indexOf(utf8[index]) >= 0;
    }

    private boolean isLineStart(int index) {
        return index == 0
                || utf8[index - 1] == '\n'
                || (utf8[index - 1] == '\r' && (index == utf8.length || utf8[index] != '\n'));
    }

    private String text(int start, int end) {
        return new String(utf8, start, end - start, UTF_8);
    }
}
