package io.cldr4j.catalog.internal;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.gettext.ClassicMessages;
import io.cldr4j.catalog.internal.gettext.MsgidCall;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.Doubt;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.model.MessageKey;
import io.cldr4j.catalog.internal.model.Skipped;
import io.cldr4j.catalog.internal.placeholder.PlaceholderSyntax;
import io.cldr4j.internal.Limits;
import io.cldr4j.internal.Quote;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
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

    /** The messages that an alias must not replace; filled for a catalog with classic entries. */
    private final Set<MessageKey> translated = new HashSet<>();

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
        PlaceholderSyntax syntax =
                entry.pluralId() != null ? ClassicMessages.syntaxOf(entry) : ClassicMessages.flaggedSyntax(entry);
        if (syntax != null) {
            sendClassic(entry, syntax);
            return;
        }
        boolean usable = !template && !entry.fuzzy() && !entry.translations().isEmpty();
        Locale sourceLocale = catalog.sourceLocale();
        boolean withSource = entry.keyed() && entry.source() != null && sourceLocale != null;
        if (withSource) {
            send(sourceLocale, entry, entry.id(), entry.source(), null);
        }
        if (usable
                || !withSource
                || (catalog.locale() != null && !catalog.locale().equals(sourceLocale))) {
            send(catalog.locale(), entry, entry.id(), usable ? entry.translation() : null, null);
        }
        String alias = entry.alias();
        if (alias != null) {
            sendAlias(entry, alias, usable ? entry.translation() : null, null);
        }
    }

    private void sendAlias(CatalogEntry entry, String alias, @Nullable String text, @Nullable MsgidCall call) {
        // An entry that is too long has been reported under its id.
        if (Math.max(alias.length(), text == null ? 0 : text.length()) <= Limits.MESSAGE_LENGTH) {
            sink.accept(new MessageEntry(
                    catalog.locale(), catalog.domain(), entry.context(), alias, text, false, true, entry.line(), call));
        }
    }

    private void sendClassic(CatalogEntry entry, PlaceholderSyntax syntax) {
        if (classic == null) {
            classic = new ClassicMessages(catalog);
            catalog.current().stream().filter(CatalogEntry::translated).forEach(other -> translated.add(other.key()));
        }
        ClassicMessages.Loaded loaded;
        try {
            loaded = classic.load(entry, syntax);
        } catch (FormatException e) {
            sink.skipped(entry.line(), e.why());
            return;
        }
        CatalogEntry main = loaded.entry();
        if (!send(
                catalog.locale(),
                entry,
                main.id(),
                textOf(main),
                main.id().equals(entry.id()) ? loaded.call() : null)) {
            return;
        }
        for (CatalogEntry alias : loaded.aliases()) {
            if (alias.id().equals(entry.id())) {
                sendAlias(entry, alias.id(), textOf(alias), loaded.call());
            } else if (textOf(alias) != null && !translated.contains(alias.key())) {
                sendAlias(entry, alias.id(), textOf(alias), null);
            }
        }
        String second = entry.alias();
        if (second != null) {
            sendAlias(entry, second, textOf(main), null);
        }
    }

    private @Nullable String textOf(CatalogEntry entry) {
        return !template && entry.translated() ? entry.translation() : null;
    }

    private boolean send(
            @Nullable Locale locale, CatalogEntry entry, String id, @Nullable String text, @Nullable MsgidCall call) {
        int length = Math.max(id.length(), text == null ? 0 : text.length());
        if (length > Limits.MESSAGE_LENGTH) {
            sink.skipped(
                    entry.line(),
                    "the message " + Quote.of(id) + " has " + length + " characters; the limit is "
                            + Limits.MESSAGE_LENGTH);
            return false;
        }
        sink.accept(new MessageEntry(
                locale, catalog.domain(), entry.context(), id, text, entry.keyed(), false, entry.line(), call));
        return true;
    }
}
