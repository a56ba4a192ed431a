package io.cldr4j.catalog.internal.gettext;

import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.model.Header;
import io.cldr4j.catalog.internal.model.Location;
import io.cldr4j.internal.Quote;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes PO and POT files that GNU msgfmt accepts. New strings are broken only after a line break of their own. */
public final class PoWriter {

    private final StringBuilder out = new StringBuilder();
    private final PoLayout layout;
    private final String lineEnd;

    private PoWriter(PoLayout layout) {
        this.layout = layout;
        this.lineEnd = layout.lineEnd();
    }

    /** The file's text, to be saved as UTF-8. An entry that {@code original} has keeps its lines, and a string its wrapping. */
    public static String write(Catalog catalog, byte @Nullable [] original) {
        PoWriter writer = new PoWriter(original == null ? new PoLayout(new byte[0]) : PoReader.layout(original));
        Header header = catalog.header().fields().isEmpty()
                ? GettextHeader.of(catalog)
                : GettextHeader.inUtf8(catalog.header());
        writer.keepOrWrite(header.entry());
        for (CatalogEntry entry : MsgfmtRules.withoutDuplicates(catalog.entries())) {
            if (entry.id().isEmpty() && entry.context() == null) {
                throw new FormatException(entry.line(), "a PO file cannot hold a message with an empty id");
            }
            writer.keepOrWrite(entry);
        }
        writer.close(header.closingComments());
        return writer.out.toString();
    }

    private void keepOrWrite(CatalogEntry entry) {
        CatalogEntry written = KeyInContext.written(entry);
        String lines = MsgfmtRules.needsReview(written) ? null : layout.unchanged(entry);
        // The header comes first, with nothing above it.
        if (!out.isEmpty()) {
            if (lines != null) {
                layout.takeMalformedAbove(entry).forEach(this::malformed);
            }
            out.append(layout.gapAbove(entry));
        }
        if (lines != null) {
            out.append(lines);
        } else {
            entry(written, layout.references(entry));
        }
    }

    private void malformed(String text) {
        out.append(lineEnd).append(text.replace("\n", lineEnd)).append(lineEnd);
    }

    private void close(List<String> comments) {
        layout.otherMalformed().forEach(this::malformed);
        if (!comments.isEmpty()) {
            out.append(lineEnd);
            translatorComments(comments);
        }
        out.append(layout.finalGap());
    }

    private void entry(CatalogEntry entry, List<String> references) {
        translatorComments(entry.comments());
        for (String note : entry.notes()) {
            comment("#.", note);
        }
        if (references.isEmpty()) {
            entry.locations().forEach(location -> comment("#:", reference(location)));
        } else {
            references.forEach(this::commentLine);
        }
        flags(entry);
        CatalogEntry.Previous previous = entry.previous();
        if (previous != null) {
            ids(entry.obsolete() ? "#~| " : "#| ", previous.context(), previous.id(), previous.pluralId());
        }
        String prefix = entry.obsolete() ? "#~ " : "";
        ids(prefix, entry.context(), entry.id(), entry.pluralId());
        if (entry.pluralId() == null) {
            string(prefix, "msgstr", entry.translation());
            return;
        }
        List<String> forms = entry.translations().isEmpty() ? List.of("", "") : entry.translations();
        for (int i = 0; i < forms.size(); i++) {
            string(prefix, "msgstr[" + i + "]", forms.get(i));
        }
    }

    private void flags(CatalogEntry entry) {
        List<String> flags = new ArrayList<>(entry.flags());
        if (MsgfmtRules.needsReview(entry)) {
            flags.add(0, CatalogEntry.FUZZY);
        }
        if (entry.keyed()) {
            flags.add(PoReader.KEYED);
        }
        if (!flags.isEmpty()) {
            comment("#,", String.join(", ", flags));
        }
    }

    private static String reference(Location location) {
        String file = location.file();
        if (hasWhitespace(file)) {
            file = PoReader.ISOLATE_START + Quote.oneLine(file) + PoReader.ISOLATE_END;
        }
        return new Location(file, location.line(), null).reference();
    }

    private static boolean hasWhitespace(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isWhitespace(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private void translatorComments(List<String> comments) {
        for (String comment : comments) {
            // To gettext, prose behind #~ or #| is a syntax error.
            if (layout.unspaced.contains(comment) && !comment.startsWith("~") && !comment.startsWith("|")) {
                commentLine("#" + comment);
            } else {
                comment("#", comment);
            }
        }
    }

    private void comment(String mark, String text) {
        if (text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
            commentLine((mark + ' ' + text).stripTrailing());
        } else {
            text.lines().forEach(line -> comment(mark, line));
        }
    }

    private void commentLine(String line) {
        // Gettext joins a line that ends in a backslash to the next, even in a comment.
        out.append(line).append(line.endsWith("\\") ? " " : "").append(lineEnd);
    }

    private void ids(String prefix, @Nullable String context, String id, @Nullable String pluralId) {
        if (context != null) {
            string(prefix, "msgctxt", context);
        }
        string(prefix, "msgid", id);
        if (pluralId != null) {
            string(prefix, "msgid_plural", pluralId);
        }
    }

    private void string(String prefix, String keyword, String text) {
        if (!MsgfmtRules.canHold(text)) {
            throw new FormatException(
                    0, "a PO file cannot hold " + Quote.of(text) + ", which has U+0000, U+0004 or a lone surrogate");
        }
        List<String> lines = text.isEmpty() ? null : layout.wrapped.get(text);
        String lead = prefix + keyword + ' ';
        for (String line : lines == null ? lines(text) : lines) {
            out.append(lead).append('"');
            escape(line);
            out.append('"').append(lineEnd);
            lead = prefix;
        }
    }

    private static List<String> lines(String text) {
        int lineBreak = text.indexOf('\n');
        if (lineBreak < 0 || lineBreak == text.length() - 1) {
            return List.of(text);
        }
        List<String> lines = new ArrayList<>(List.of(""));
        lines.addAll(List.of(text.split("(?<=\n)(?=[\\s\\S])", -1)));
        return lines;
    }

    private void escape(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int escape = c < ' ' || c == '"' || c == '\\' ? PoScanner.ESCAPED.indexOf(c) : -1;
            if (escape >= 0) {
                out.append('\\').append(PoScanner.ESCAPES.charAt(escape));
            } else if (c < ' ') {
                out.append("\\0").append(c / 8).append(c % 8);
            } else {
                out.append(c);
            }
        }
    }
}
