package io.cldr4j.catalog.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One message with its translation into one locale.
 *
 * @param id the source text, or a key
 * @param keyed whether the file says that the id is a key
 * @param source the source text of a key, in the formats that hold both
 * @param alias a second id that the entry answers to, such as the source text of an XLIFF unit whose id is its key
 * @param pluralId the {@code msgid_plural} of a classic gettext plural
 * @param translations none, one, or one for each form of a classic plural
 * @param comments the translator's, one for each line
 * @param notes the programmer's, for the translator, one for each line
 * @param flags gettext's, such as {@code fuzzy} and {@code c-format}
 * @param previous the message that a fuzzy translation was written for
 * @param obsolete whether the message is no longer used, and kept only for its translation
 * @param line where the entry's translation, or else the entry, stands in its file; 0 if it was not read from text
 */
public record CatalogEntry(
        @Nullable String context,
        String id,
        boolean keyed,
        @Nullable String source,
        @Nullable String alias,
        @Nullable String pluralId,
        List<String> translations,
        List<String> comments,
        List<String> notes,
        List<Location> locations,
        List<String> flags,
        @Nullable Previous previous,
        boolean obsolete,
        int line) {

    /** The flag of a translation that awaits review, and is not shown until then. */
    public static final String FUZZY = "fuzzy";

    public CatalogEntry {
        translations = List.copyOf(translations);
        comments = List.copyOf(comments);
        notes = List.copyOf(notes);
        locations = List.copyOf(locations);
        flags = List.copyOf(flags);
    }

    public static Builder builder(String id) {
        return new Builder(id);
    }

    public Builder toBuilder() {
        return new Builder(id)
                .context(context)
                .keyed(keyed)
                .source(source)
                .alias(alias)
                .pluralId(pluralId)
                .translations(translations)
                .comments(comments)
                .notes(notes)
                .locations(locations)
                .flags(flags)
                .previous(previous)
                .obsolete(obsolete)
                .line(line);
    }

    public MessageKey key() {
        return new MessageKey(context, id);
    }

    /** The translation, or the first form of a classic plural; empty if there is none. */
    public String translation() {
        return translations.isEmpty() ? "" : translations.get(0);
    }

    public boolean fuzzy() {
        return flags.contains(FUZZY);
    }

    /** Whether a translator has written anything, even if it is fuzzy or lacks a plural form. */
    public boolean hasText() {
        for (String text : translations) {
            if (!text.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Whether the translation is complete and not fuzzy. */
    public boolean translated() {
        return !translations.isEmpty() && !translations.contains("") && !fuzzy();
    }

    /** What a message was before it was reworded. */
    public record Previous(
            @Nullable String context, String id, @Nullable String pluralId) {}

    /** Builds an entry; whatever is not set is absent. */
    public static final class Builder {

        private @Nullable String context;
        private String id;
        private boolean keyed;
        private @Nullable String source;
        private @Nullable String alias;
        private @Nullable String pluralId;
        private List<String> translations = List.of();
        private List<String> comments = List.of();
        private List<String> notes = List.of();
        private List<Location> locations = List.of();
        private List<String> flags = List.of();
        private @Nullable Previous previous;
        private boolean obsolete;
        private int line;

        private Builder(String id) {
            this.id = id;
        }

        public Builder context(@Nullable String context) {
            this.context = context;
            return this;
        }

        public Builder id(String id) {
            this.id = id;
            return this;
        }

        public Builder keyed(boolean keyed) {
            this.keyed = keyed;
            return this;
        }

        public Builder source(@Nullable String source) {
            this.source = source;
            return this;
        }

        public Builder alias(@Nullable String alias) {
            this.alias = alias;
            return this;
        }

        public Builder pluralId(@Nullable String pluralId) {
            this.pluralId = pluralId;
            return this;
        }

        /** Sets the one translation; null or an empty text means that there is none. */
        public Builder translation(@Nullable String text) {
            return translations(text == null || text.isEmpty() ? List.of() : List.of(text));
        }

        public Builder translations(List<String> translations) {
            this.translations = translations;
            return this;
        }

        public Builder comments(List<String> comments) {
            this.comments = comments;
            return this;
        }

        public Builder notes(List<String> notes) {
            this.notes = notes;
            return this;
        }

        public Builder locations(List<Location> locations) {
            this.locations = locations;
            return this;
        }

        public Builder flags(List<String> flags) {
            this.flags = flags;
            return this;
        }

        /** Adds or removes the fuzzy flag, and leaves the others. */
        public Builder fuzzy(boolean fuzzy) {
            if (fuzzy != flags.contains(FUZZY)) {
                List<String> changed = new ArrayList<>(flags);
                changed.removeIf(FUZZY::equals);
                if (fuzzy) {
                    changed.add(0, FUZZY);
                }
                flags = changed;
            }
            return this;
        }

        public Builder previous(@Nullable Previous previous) {
            this.previous = previous;
            return this;
        }

        public Builder obsolete(boolean obsolete) {
            this.obsolete = obsolete;
            return this;
        }

        public Builder line(int line) {
            this.line = line;
            return this;
        }

        public CatalogEntry build() {
            return new CatalogEntry(
                    context,
                    id,
                    keyed,
                    source,
                    alias,
                    pluralId,
                    translations,
                    comments,
                    notes,
                    locations,
                    flags,
                    previous,
                    obsolete,
                    line);
        }
    }
}
