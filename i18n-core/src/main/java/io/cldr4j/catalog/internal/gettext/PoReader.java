package io.cldr4j.catalog.internal.gettext;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.cldr4j.catalog.internal.gettext.PoScanner.Token;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.model.Header;
import io.cldr4j.catalog.internal.model.Location;
import io.cldr4j.catalog.internal.model.ReadContext;
import io.cldr4j.catalog.internal.model.Skipped;
import io.cldr4j.internal.Quote;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads PO and POT files. A malformed entry is skipped, unless it is the header or the file has no other. */
public final class PoReader {

    /** Our own flag, for an id that is a key and not a source text. */
    static final String KEYED = "keyed";

    /** Gettext puts these around a file name that has a space in it. */
    static final char ISOLATE_START = '\u2068';

    static final char ISOLATE_END = '\u2069';

    private static final int MOST_FLAGS = 100;

    private static final Pattern CONFLICT_MARKER = Pattern.compile("(?m)^<{7}");

    private final byte[] utf8;
    private final PoScanner scanner;
    private final boolean annotated;
    private final @Nullable PoLayout layout;
    private final List<String> comments = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Location> locations = new ArrayList<>();
    private final List<String> flags = new ArrayList<>();
    private CatalogEntry.@Nullable Previous previous;
    private Token token;

    private PoReader(PoEncoding file, boolean annotated, @Nullable PoLayout layout) {
        this.utf8 = file.utf8();
        this.scanner = new PoScanner(utf8, file.escapeCharset());
        this.annotated = annotated;
        this.layout = layout;
        this.token = scanner.next();
    }

    /** Reads a file in the charset that its first bytes or its header name. */
    public static Catalog read(byte[] file, ReadContext reading) {
        return new PoReader(PoEncoding.of(file), reading.annotated(), null).catalog(reading);
    }

    static PoLayout layout(byte[] file) {
        PoEncoding decoded = PoEncoding.of(file);
        PoLayout layout = new PoLayout(decoded.utf8());
        new PoReader(decoded, true, layout).readEntries(ReadContext.again(), entry -> {});
        return layout;
    }

    /** The header of a file whose charset is not known yet; null if a fault may have hidden it. */
    static @Nullable Header peekAtHeader(byte[] file) {
        try {
            PoReader reader = new PoReader(new PoEncoding(file, ISO_8859_1), false, null);
            for (CatalogEntry entry = reader.next(); entry != null; entry = reader.next()) {
                if (isHeader(entry)) {
                    return new Header(entry, List.of());
                }
            }
            return Header.NONE;
        } catch (FormatException e) {
            // The reading proper reports a real fault, in decoded text.
            return null;
        }
    }

    private static boolean isHeader(CatalogEntry entry) {
        return entry.id().isEmpty() && entry.context() == null && entry.pluralId() == null && !entry.obsolete();
    }

    private Catalog catalog(ReadContext reading) {
        List<CatalogEntry> entries = new ArrayList<>();
        CatalogEntry header = readEntries(reading, entry -> entries.add(reading.admit(entry)));
        if (header == null && entries.isEmpty() && !reading.skipped().isEmpty()) {
            // Nothing shows that this is a PO file at all.
            Skipped first = reading.skipped().get(0);
            throw new FormatException(first.line(), first.why());
        }
        return GettextHeader.catalog(
                new Header(header == null ? Header.NONE.entry() : header, closingComments()), entries, reading);
    }

    /** Gives the header, and hands on the other entries. */
    private @Nullable CatalogEntry readEntries(ReadContext reading, Consumer<CatalogEntry> entries) {
        CatalogEntry header = null;
        while (true) {
            int start = scanner.offset();
            int line = scanner.line();
            CatalogEntry entry;
            try {
                entry = next();
                if (entry != null && header != null && isHeader(entry)) {
                    throw new FormatException(
                            entry.line(), "a second header (an empty msgid); the first is at line " + header.line());
                }
            } catch (FormatException e) {
                MalformedEntry malformed = MalformedEntry.at(utf8, start);
                if (header == null && malformed.isHeader()) {
                    // It says how to read all the others.
                    throw conflictIn(malformed, line).orElse(e);
                }
                skip(malformed, line);
                reading.skip(e.line(), e.why());
                continue;
            }
            if (entry != null && layout != null) {
                layout.add(entry, start, Math.min(scanner.offset(), utf8.length));
            }
            if (entry == null) {
                return header;
            } else if (isHeader(entry)) {
                header = entry;
            } else {
                entries.accept(entry);
            }
        }
    }

    private void skip(MalformedEntry malformed, int line) {
        Optional<FormatException> conflict = conflictIn(malformed, line);
        if (conflict.isPresent()) {
            throw conflict.get();
        } else if (layout != null) {
            layout.addMalformed(malformed.text(utf8));
        }
        scanner.moveTo(malformed.end(), line + malformed.lines());
        token = scanner.next();
    }

    /** A conflict spoils the file, since the entries of both its sides would be read. */
    private Optional<FormatException> conflictIn(MalformedEntry malformed, int line) {
        String text = new String(utf8, malformed.start(), malformed.end() - malformed.start(), UTF_8);
        return CONFLICT_MARKER
                .matcher(text)
                .results()
                .findFirst()
                .map(marker -> (int) text.substring(0, marker.end()).lines().count())
                .map(lines -> new FormatException(line + lines - 1, "the file has an unresolved merge conflict"));
    }

    /** Comments that no entry follows. One that had a meaning before an entry keeps its mark, as plain text. */
    private List<String> closingComments() {
        List<String> closing = new ArrayList<>(comments);
        for (String note : notes) {
            closing.add(". " + note);
        }
        for (Location location : locations) {
            closing.add(": " + location.reference());
        }
        if (!flags.isEmpty()) {
            closing.add(", " + String.join(", ", flags));
        }
        if (previous != null) {
            closing.add("| " + previous.id());
        }
        return closing;
    }

    private @Nullable CatalogEntry next() {
        comments.clear();
        notes.clear();
        locations.clear();
        flags.clear();
        previous = null;
        while (token == Token.COMMENT || (token != Token.END && scanner.previous())) {
            if (token == Token.COMMENT) {
                comment();
            } else {
                previous();
            }
        }
        if (token == Token.END) {
            return null;
        }
        boolean obsolete = scanner.obsolete();
        String context = token == Token.MSGCTXT ? text() : null;
        expect(Token.MSGID, obsolete, null);
        String id = text();
        String pluralId = token == Token.MSGID_PLURAL && !scanner.previous() ? text() : null;
        expect(Token.MSGSTR, obsolete, id);
        int line = scanner.line();
        List<String> translations = pluralId == null ? translation() : pluralForms(obsolete, id);
        expectEnd(id);
        boolean keyed = flags.remove(KEYED);
        return KeyInContext.read(new CatalogEntry(
                context,
                id,
                keyed,
                null,
                null,
                pluralId,
                translations,
                comments,
                notes,
                locations,
                flags,
                previous,
                obsolete,
                line));
    }

    private List<String> translation() {
        if (scanner.index() >= 0) {
            throw new FormatException(scanner.line(), "msgstr[" + scanner.index() + "] needs a msgid_plural before it");
        }
        String text = text();
        return text.isEmpty() ? List.of() : List.of(text);
    }

    private List<String> pluralForms(boolean obsolete, String id) {
        List<String> forms = new ArrayList<>();
        // After a blank line, a first form is that of an entry which has lost its msgid.
        while (token == Token.MSGSTR && (forms.isEmpty() || scanner.index() > 0 || !scanner.followsBlankLine())) {
            expect(Token.MSGSTR, obsolete, id);
            if (forms.size() == PluralForms.MOST_FORMS) {
                throw new FormatException(scanner.line(), "a plural has more than " + forms.size() + " forms");
            } else if (scanner.index() != forms.size()) {
                throw new FormatException(
                        scanner.line(), "expected msgstr[" + forms.size() + "] for the plural " + Quote.of(id));
            }
            forms.add(text());
        }
        return forms;
    }

    /** What follows an entry and cannot start another is its rest, without which its translation would be cut short. */
    private void expectEnd(String id) {
        boolean adjoins = !scanner.followsBlankLine();
        if (token == Token.MALFORMED) {
            boolean startsEntry = scanner.startsWith("msgi") || scanner.startsWith("msgc");
            if (adjoins && !scanner.previous() && !startsEntry) {
                throw scanner.fault();
            }
        } else if (adjoins && !scanner.previous() && (token == Token.MSGSTR || token == Token.MSGID_PLURAL)) {
            throw new FormatException(
                    scanner.line(), "found " + keyword(token) + " after the msgstr of " + Quote.of(id));
        } else if (adjoins && token == Token.COMMENT && scanner.isBeforeString()) {
            throw new FormatException(scanner.line(), "a comment interrupts the msgstr of " + Quote.of(id));
        }
    }

    private void expect(Token expected, boolean obsolete, @Nullable String id) {
        if (token == Token.MALFORMED) {
            throw scanner.fault();
        } else if (token != expected || scanner.previous()) {
            String found = switch (token) {
                case END -> "the file ends";
                case COMMENT -> "found a comment";
                case STRING -> "found a string";
                default -> "found " + (scanner.previous() ? "#| " : "") + keyword(token);
            };
            String place = id == null ? "" : " for " + Quote.of(id);
            throw new FormatException(scanner.line(), "expected " + keyword(expected) + place + ", but " + found);
        }
        if (scanner.obsolete() != obsolete) {
            throw new FormatException(scanner.line(), "either every line of an entry starts with #~, or none does");
        }
    }

    /** The strings after the current keyword, joined. */
    private String text() {
        Token keyword = token;
        int line = scanner.line();
        boolean inPrevious = scanner.previous();
        token = scanner.next();
        if (token == Token.MALFORMED && scanner.startsWith("\"")) {
            throw scanner.fault();
        } else if (token != Token.STRING) {
            throw new FormatException(line, "expected a string in straight double quotes after " + keyword(keyword));
        }
        String first = scanner.value();
        token = scanner.next();
        if (token != Token.STRING || scanner.previous() != inPrevious) {
            return first;
        }
        List<String> lines = new ArrayList<>(List.of(first));
        StringBuilder joined = new StringBuilder(first);
        for (; token == Token.STRING && scanner.previous() == inPrevious; token = scanner.next()) {
            String value = scanner.value();
            joined.append(value);
            if (layout != null) {
                lines.add(value);
            }
        }
        String text = joined.toString();
        if (layout != null) {
            layout.wrapped.putIfAbsent(text, lines);
        }
        return text;
    }

    private void previous() {
        String context = token == Token.MSGCTXT ? text() : null;
        if (token != Token.MSGID || !scanner.previous()) {
            throw new FormatException(scanner.line(), "expected #| msgid, the text that a message had before");
        }
        String id = text();
        previous = new CatalogEntry.Previous(
                context, id, token == Token.MSGID_PLURAL && scanner.previous() ? text() : null);
    }

    private void comment() {
        int kind = scanner.commentKind();
        if (kind == ',') {
            flags(scanner.comment());
        } else if (annotated) {
            String text = scanner.comment();
            switch (kind) {
                case '.' -> notes.add(text.substring(text.startsWith(". ") ? 2 : 1));
                case ':' -> references(text);
                case ' ' -> comments.add(text.isEmpty() ? text : text.substring(1));
                default -> comments.add(text);
            }
            if (layout != null && ".: ".indexOf(kind) < 0) {
                layout.unspaced.add(text);
            }
        }
        token = scanner.next();
    }

    /** As in gettext, a space parts two flags as a comma does. One with a value, such as a range, keeps its spaces. */
    private void flags(String text) {
        int start = 1;
        boolean hasValue = false;
        for (int i = 1; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ',';
            hasValue |= c == ':';
            if (c == ',' || (!hasValue && Character.isWhitespace(c))) {
                if (i > start && flags.size() == MOST_FLAGS) {
                    throw new FormatException(scanner.line(), "an entry has more than " + flags.size() + " flags");
                } else if (i > start) {
                    flags.add(text.substring(start, i).strip());
                }
                start = i + 1;
                hasValue = false;
            }
        }
    }

    private void references(String text) {
        StringBuilder reference = new StringBuilder();
        boolean isolated = false;
        for (int i = 1; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : '\n';
            if (c == ISOLATE_START || c == ISOLATE_END) {
                isolated = c == ISOLATE_START;
            } else if (c != '\n' && (isolated || !Character.isWhitespace(c))) {
                reference.append(c);
            } else if (!reference.isEmpty()) {
                locations.add(Location.parse(reference.toString()));
                reference.setLength(0);
            }
        }
    }

    private static String keyword(Token token) {
        return token.name().toLowerCase(Locale.ROOT);
    }
}
