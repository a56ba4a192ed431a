package io.cldr4j.tools.internal.check;

import io.cldr4j.tools.internal.extract.MessageId;
import io.cldr4j.translation.internal.index.CatalogIndex;
import io.cldr4j.translation.internal.index.IdKind;
import io.cldr4j.translation.internal.index.Translation;
import io.cldr4j.translation.internal.resolve.FallbackChain;
import io.cldr4j.translation.internal.resolve.Resolution;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Asks the index which messages there are to translate, and for the source text of each. */
final class Originals {

    private final CatalogIndex index;
    private final FallbackChain sourceLanguage;
    private final Set<MessageId> toTranslate = new HashSet<>();
    private final Set<String> domainsWithKeyTexts = new HashSet<>();

    Originals(CatalogIndex index) {
        this.index = index;
        this.sourceLanguage = new FallbackChain(index, sourceLocale());
        index.toTranslate()
                .forEach((scope, entries) -> entries.forEach(entry -> {
                    MessageId id = new MessageId(scope.domain(), scope.context(), entry.id());
                    toTranslate.add(id);
                    if (hasKeyText(id)) {
                        domainsWithKeyTexts.add(id.domain());
                    }
                }));
    }

    /** Whether code may ask for the entry by a string that nothing marks. */
    boolean mayBeKey(FileEntry entry) {
        return entry.keyed()
                || hasKeyText(entry.id())
                || IdKind.isSpeltLikeKey(entry.id().text());
    }

    Locale sourceLocale() {
        return index.locales().settings().sourceLocale();
    }

    boolean isInSourceLanguage(Locale locale) {
        return index.locales().isInSourceLanguage(locale);
    }

    /** The text whose arguments this entry may use; empty if it is itself a key's text, or its key has none. */
    Optional<String> sourceOf(FileEntry entry) {
        Resolution message = resolve(entry.id());
        Translation wording = message.wording();
        if (wording != null) {
            // Two bundles can use one key for different messages.
            int layer = wording.resource().layer();
            boolean unrelated =
                    entry.isInBundle() && layer > 0 && layer != entry.resource().layer();
            return unrelated
                            || (wording.place().equals(entry.place())
                                    && wording.text().equals(entry.text()))
                    ? Optional.empty()
                    : Optional.of(wording.text());
        }
        return message.hasSource() ? Optional.of(message.id()) : Optional.empty();
    }

    /** The text whose tags this entry may use. */
    Optional<String> markupOf(FileEntry entry) {
        Resolution message = resolve(entry.id());
        return !message.isKey() && message.hasSource() ? Optional.of(message.id()) : sourceOf(entry);
    }

    boolean isDeclared(MessageId id) {
        return toTranslate.contains(id) || hasKeyText(id);
    }

    boolean hasKeyText(MessageId id) {
        Resolution message = resolve(id);
        // A text that does not parse has a finding of its own.
        return message.wording() != null || (message.isKey() && message.first() != null);
    }

    boolean hasKeyTexts(String domain) {
        return domainsWithKeyTexts.contains(domain);
    }

    boolean hasTemplate(String domain) {
        return index.hasTemplate(domain);
    }

    /** The message as a reader of the source language gets it. */
    Resolution resolve(MessageId id) {
        return sourceLanguage.resolve(id.scope(), id.text());
    }
}
