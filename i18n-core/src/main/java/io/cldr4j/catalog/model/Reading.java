package io.cldr4j.catalog.model;

import io.cldr4j.internal.Limits;
import io.cldr4j.locale.LocaleNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One reading of one file: what its name says, how much of it is wanted, and the tally that the limits apply to. */
public final class Reading {

    /** Messages in one file. Each costs far more heap than the few bytes that can define it. */
    public static final int MESSAGES = 250_000;

    /** Elements or values within one message of a JSON or XLIFF file, which is held as a tree while it is read. */
    public static final int MESSAGE_PARTS = 100_000;

    /** Nested JSON repeats a parent's name in every key below it, so ids can outgrow their file. */
    private static final long ID_CHARACTERS = 2L * Limits.CATALOG_BYTES;

    private final @Nullable Locale locale;
    private final String domain;
    private final boolean annotated;
    private final List<Skipped> skipped = new ArrayList<>();
    private int messages;
    private long idCharacters;

    /** Without {@code annotated}, a reader may leave out comments, notes and locations, which only the tools need. */
    public Reading(@Nullable Locale locale, String domain, boolean annotated) {
        this.locale = locale;
        this.domain = domain;
        this.annotated = annotated;
    }

    /** A reading for a writer that wants to know what the file held before. */
    public static Reading again() {
        return new Reading(null, Catalog.DEFAULT_DOMAIN, true);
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
        count(entry.line(), entry.id());
        return entry;
    }

    public void skip(int line, String why) {
        count(line, why);
        skipped.add(new Skipped(line, why));
    }

    public List<Skipped> skipped() {
        return List.copyOf(skipped);
    }

    /** Counts anything that a reader keeps by name against the limits. */
    public void count(int line, String name) {
        idCharacters += name.length();
        if (++messages > MESSAGES) {
            throw new FormatException(line, "the file has more than " + MESSAGES + " messages; split it into domains");
        }
        if (idCharacters > ID_CHARACTERS) {
            throw new FormatException(
                    line, "the ids add up to more than " + ID_CHARACTERS + " characters; shorten the nested keys");
        }
    }
}
