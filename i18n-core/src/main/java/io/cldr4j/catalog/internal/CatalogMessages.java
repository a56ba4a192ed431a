package io.cldr4j.catalog.internal;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.gettext.ClassicMessages;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.Doubt;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.model.Skipped;
import io.cldr4j.internal.Limits;
import io.cldr4j.internal.Quote;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a running application takes from a catalog file: the current messages as ICU text, and nothing else. */
public final class CatalogMessages {

    /** Receives the messages of a file. */
    public interface Sink {

        void accept(MessageEntry entry);

        /** One bad entry that did not spoil the file. */
        void skipped(int line, String why);

        /** Something that was read, but perhaps not as it was meant. */
        default void doubted(Doubt doubt) {}
    }

    private final Catalog catalog;
    private final boolean template;
    private final Sink sink;
    private @Nullable ClassicMessages classic;

    private CatalogMessages(Catalog catalog, boolean template, Sink sink) {
        this.catalog = catalog;
        this.template = template;
        this.sink = sink;
    }

    /**
     * Reads a file, and leaves the stream open.
     *
     * @param propertiesCharset null for UTF-8, and Latin-1 where that fails
     * @throws CatalogException if the file cannot be read at all, and then before the sink has been given anything
     */
    public static void read(
            CatalogName name, String fileForErrors, InputStream in, @Nullable Charset propertiesCharset, Sink sink) {
        CatalogFile file = CatalogFile.read(name, fileForErrors, in, propertiesCharset, false);
        for (Skipped skipped : file.skipped()) {
            sink.skipped(skipped.line(), skipped.why());
        }
        file.doubts().forEach(sink::doubted);
        for (Catalog catalog : file.catalogs()) {
            CatalogMessages messages = new CatalogMessages(catalog, name.template(), sink);
            for (CatalogEntry entry : catalog.entries()) {
                if (!entry.obsolete()) {
                    messages.send(entry);
                }
            }
        }
    }

    private void send(CatalogEntry entry) {
        if (entry.pluralId() != null) {
            sendPlural(entry);
            return;
        }
        boolean usable = !template && !entry.fuzzy() && !entry.translations().isEmpty();
        Locale sourceLocale = catalog.sourceLocale();
        boolean withSource = entry.keyed() && entry.source() != null && sourceLocale != null;
        if (withSource) {
            send(sourceLocale, entry, entry.id(), entry.source(), false);
        }
        if (usable
                || !withSource
                || (catalog.locale() != null && !catalog.locale().equals(sourceLocale))) {
            send(catalog.locale(), entry, entry.id(), usable ? entry.translation() : null, false);
        }
        String alias = entry.alias();
        if (alias != null) {
            sendAlias(entry, alias, usable ? entry.translation() : null);
        }
    }

    private void sendAlias(CatalogEntry entry, String alias, @Nullable String text) {
        // An entry that is too long has been reported under its id.
        if (Math.max(alias.length(), text == null ? 0 : text.length()) <= Limits.MESSAGE_LENGTH) {
            sink.accept(new MessageEntry(
                    catalog.locale(), catalog.domain(), entry.context(), alias, text, false, true, entry.line()));
        }
    }

    /** Code that was written for ICU asks for the whole plural message; code that came from gettext, for the msgid. */
    private void sendPlural(CatalogEntry entry) {
        if (classic == null) {
            classic = new ClassicMessages(catalog);
        }
        try {
            CatalogEntry icu = classic.toIcu(entry);
            String text = !template && icu.translated() ? icu.translation() : null;
            if (send(catalog.locale(), entry, icu.id(), text, false)
                    && text != null
                    && !icu.id().equals(entry.id())) {
                send(catalog.locale(), entry, entry.id(), text, true);
            }
        } catch (FormatException e) {
            sink.skipped(entry.line(), e.why());
        }
    }

    private boolean send(@Nullable Locale locale, CatalogEntry entry, String id, @Nullable String text, boolean alias) {
        int length = Math.max(id.length(), text == null ? 0 : text.length());
        if (length > Limits.MESSAGE_LENGTH) {
            sink.skipped(
                    entry.line(),
                    "the message " + Quote.of(id) + " has " + length + " characters; the limit is "
                            + Limits.MESSAGE_LENGTH);
            return false;
        }
        sink.accept(new MessageEntry(
                locale, catalog.domain(), entry.context(), id, text, entry.keyed(), alias, entry.line()));
        return true;
    }
}
