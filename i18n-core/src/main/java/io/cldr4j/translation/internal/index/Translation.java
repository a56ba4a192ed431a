package io.cldr4j.translation.internal.index;

import io.cldr4j.message.MessageSyntaxException;
import io.cldr4j.message.internal.CompiledMessage;
import io.cldr4j.message.internal.argument.MessageLanguage;
import io.cldr4j.translation.internal.source.CatalogResource;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import org.jspecify.annotations.Nullable;

/** One catalog's text for a message. It is compiled when it is first used, and only if it has syntax in it. */
public final class Translation {

    /** What all translations of one locale in one resource share. A base bundle is in the source language. */
    record File(CatalogResource resource, MessageLanguage language) {}

    private static final byte UNREAD = 0;
    private static final byte PLAIN = 1;
    private static final byte WITH_SYNTAX = 2;

    private static final AtomicIntegerFieldUpdater<Translation> SKIPPED =
            AtomicIntegerFieldUpdater.newUpdater(Translation.class, "skipped");

    private final File file;
    private final String text;
    private final int line;

    /** Kept here so that a look-up need not fetch the text from memory. */
    private final boolean empty;

    /** Apart from {@link #compiled}, since a plain text is compiled too for HTML. Threads may race to set it. */
    private byte syntax;

    /** A {@link CompiledMessage}, or the {@link MessageSyntaxException} that compiling gave. */
    private volatile @Nullable Object compiled;

    private volatile int skipped;

    /** Set while loading only. */
    @Nullable
    Translation next;

    Translation(File file, String text, int line) {
        this.file = file;
        this.text = text;
        this.line = line;
        this.empty = text.isEmpty();
    }

    File file() {
        return file;
    }

    public CatalogResource resource() {
        return file.resource;
    }

    /** The language that the text is written in. */
    public MessageLanguage language() {
        return file.language;
    }

    /** The same message in the same locale, from a resource that this one wins over. */
    public @Nullable Translation next() {
        return next;
    }

    public String text() {
        return text;
    }

    public boolean isEmpty() {
        return empty;
    }

    int line() {
        return line;
    }

    public String place() {
        return file.resource.description() + (line > 0 ? ":" + line : "");
    }

    /** Whether the text prints as it is written. */
    public boolean isPlain() {
        byte known = syntax;
        if (known == UNREAD) {
            known = CompiledMessage.isPlain(text) ? PLAIN : WITH_SYNTAX;
            syntax = known;
        }
        return known == PLAIN;
    }

    /** @throws MessageSyntaxException if the text does not parse */
    public CompiledMessage message() {
        Object state = compiled;
        if (state instanceof CompiledMessage message) {
            return message;
        }
        if (state instanceof MessageSyntaxException e) {
            throw e;
        }
        try {
            CompiledMessage message = CompiledMessage.compile(text);
            compiled = message;
            return message;
        } catch (MessageSyntaxException e) {
            compiled = e;
            throw e;
        }
    }

    public boolean parses() {
        try {
            message();
            return true;
        } catch (MessageSyntaxException e) {
            return false;
        }
    }

    /** True the first time only. */
    public boolean markSkipped() {
        return skipped == 0 && SKIPPED.compareAndSet(this, 0, 1);
    }
}
