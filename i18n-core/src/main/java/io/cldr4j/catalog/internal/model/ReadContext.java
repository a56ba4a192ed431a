package io.cldr4j.catalog.internal.model;

import io.cldr4j.internal.Limits;
import io.cldr4j.internal.locale.LocaleNames;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One reading of one file: what its name says, how much of it is wanted, and the tally that the limits apply to. */
public final class ReadContext {

    /** Messages in one file. Each costs far more heap than the few bytes that can define it. */
    public static final int MESSAGES = 250_000;

    /** Elements or values within one message of a JSON or XLIFF file, which is held as a tree while it is read. */
    public static final int MESSAGE_PARTS = 100_000;

    /** Locales in one file; CLDR has about a thousand. */
    public static final int LOCALES = 2_000;

    /** Nested JSON repeats a name in every key below it, and XLIFF a code wherever it is referred to. */
    private static final long CHARACTERS = 2L * Limits.CATALOG_BYTES;

    private static final int UNMODELLED_KINDS = 20;

    private final @Nullable Locale locale;
    private final String domain;
    private final boolean annotated;
    private final List<Skipped> skipped = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private final Set<String> unmodelled = new LinkedHashSet<>();
    private int messages;
    private long characters;

    /** Without {@code annotated}, a reader may leave out comments, notes and locations, which only the tools need. */
    public ReadContext(@Nullable Locale locale, String domain, boolean annotated) {
        this.locale = locale;
        this.domain = domain;
        this.annotated = annotated;
    }

    /** A reading for a writer that wants to know what the file held before. */
    public static ReadContext again() {
        return new ReadContext(null, Catalog.DEFAULT_DOMAIN, true);
    }

    /** The locale in the file's name; else the one named inside it. The name wins, since copied files lie. */
    public @Nullable Locale locale(@Nullable String inside) {
        return locale != null || inside == null
                ? locale
                : LocaleNames.parse(inside.strip()).orElse(null);
    }

    public String domain() {
        return domain;
    }

    public boolean annotated() {
        return annotated;
    }

    /** Counts an entry against the limits, and returns it. */
    public CatalogEntry admit(CatalogEntry entry) {
        int source = entry.source() == null ? 0 : entry.source().length();
        count(entry.line(), entry.id().length() + source + entry.translation().length());
        return entry;
    }

    public void skip(int line, String why) {
        count(line, why.length());
        skipped.add(new Skipped(line, why));
    }

    public List<Skipped> skipped() {
        return List.copyOf(skipped);
    }

    public void doubt(int line, String problem, String fix) {
        count(line, problem.length());
        doubts.add(new Doubt(line, problem, fix));
    }

    public List<Doubt> doubts() {
        return List.copyOf(doubts);
    }

    /** Notes a kind of content that only the file's own format can keep, such as an attribute's name. */
    public void unmodelled(String kind) {
        if (annotated && unmodelled.size() < UNMODELLED_KINDS) {
            unmodelled.add(kind);
        }
    }

    public List<String> unmodelled() {
        return List.copyOf(unmodelled);
    }

    /** Counts one thing that a reader keeps, and its characters, against the limits. */
    public void count(int line, int length) {
        characters += length;
        if (++messages > MESSAGES) {
            throw new FormatException(line, "the file has more than " + MESSAGES + " messages; split it into domains");
        }
        if (characters > CHARACTERS) {
            throw new FormatException(line, "the file's messages unfold to more than " + CHARACTERS + " characters");
        }
    }
}
