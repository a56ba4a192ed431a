package io.cldr4j.translation.internal.resolve;

import io.cldr4j.message.internal.CompiledMessage;
import io.cldr4j.message.internal.argument.MessageLanguage;
import io.cldr4j.translation.internal.index.IdKind;
import io.cldr4j.translation.internal.index.IndexEntry;
import io.cldr4j.translation.internal.index.Scope;
import io.cldr4j.translation.internal.index.Translation;
import io.cldr4j.translation.internal.index.UnlistedId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One message for one locale: the texts to try, in order.
 *
 * @param entry null if no catalog has the id
 * @param unlisted null if a catalog has the id
 * @param first the text to try first; null where there is only the id
 * @param isMissing whether the locale's language has nothing for it, not even a text that will be skipped
 */
public record Resolution(
        FallbackChain chain,
        Scope scope,
        String id,
        @Nullable IndexEntry entry,
        @Nullable UnlistedId unlisted,
        IdKind kind,
        @Nullable Translation first,
        boolean isMissing) {

    /** The same id, for a caller that knows its kind. */
    public Resolution as(IdKind stated) {
        return chain.resolve(scope, id, entry, unlisted, stated);
    }

    /**
     * The ICU message that this msgid stands for, whose id the source language's readers get. A text that a catalog has
     * for the msgid alone still comes first.
     */
    public Resolution asIcu(String icuId) {
        if (isKey()) {
            return this;
        }
        Resolution icu = chain.resolve(scope, icuId);
        Translation text = icu.first;
        for (int skipped = 1; first != null && text != null && !text.resource().equals(first.resource()); skipped++) {
            text = icu.text(skipped);
        }
        return first == null || text != null ? icu : this;
    }

    public boolean isKey() {
        return kind == IdKind.KEY;
    }

    /** Whether the id may be shown where all of its texts are faulty. */
    public boolean canShowId() {
        return !isKey() || (entry != null && !entry.isDeclaredKey() && IdKind.mayBeName(id));
    }

    /** The text to try after {@code skipped} others; null where only the id is left. */
    public @Nullable Translation text(int skipped) {
        return entry == null ? null : chain.text(entry, kind, skipped);
    }

    /** One of the texts, or for null the id as source text. */
    public CompiledMessage compiled(@Nullable Translation text) {
        return text != null
                ? text.message()
                : Objects.requireNonNull(entry != null ? entry : unlisted).source();
    }

    /** Whether the id, as source text, prints as it is written. */
    public boolean hasPlainId() {
        return unlisted != null ? unlisted.isPlain() : CompiledMessage.isPlain(id);
    }

    /** The language of one of the texts, or for null that of the id. */
    public MessageLanguage languageOf(@Nullable Translation text) {
        return text != null ? text.language() : chain.index().locales().sourceLanguage();
    }

    /** Whether a text stands for a key as its source text would. */
    public boolean isOriginal(Translation text) {
        return entry != null && chain.isOriginal(entry, text);
    }

    /** The first such text that parses, or the source language's rewording of a source text. */
    private @Nullable Translation original() {
        return entry == null ? null : chain.original(entry, kind);
    }

    /** Whether the catalogs show what a translation is made from. A key's own text may be in none of them. */
    public boolean hasSource() {
        boolean declared = entry != null && entry.isDeclaredKey() && IdKind.isOneWord(id);
        return original() != null || !(isKey() || declared || IdKind.isDotted(id));
    }

    /** The source language's words for a key, or its other words for one word of source text; else null. */
    public @Nullable Translation wording() {
        Translation original = original();
        boolean rewords =
                original != null && IdKind.isOneWord(id) && !original.text().equals(id);
        return isKey() || rewords ? original : null;
    }

    /** The message whose tags a translation may use: the id, or a key's original. */
    public CompiledMessage markup() {
        return compiled(isKey() ? original() : null);
    }

    /** Whether an empty text in the locale's language was passed over. */
    public boolean hasEmptyTranslation() {
        return entry != null && chain.hasEmptyTranslation(entry);
    }

    /** Whether the locale's language has a text for the message, be it an empty one. */
    public boolean hasEntryInLanguage() {
        return entry != null && chain.hasOwnEntry(entry);
    }
}
