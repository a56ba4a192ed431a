package io.cldr4j.tools.internal.folder;

import io.cldr4j.catalog.CatalogException;
import java.nio.file.Path;

/** Writes one file, whole or not at all. Every fault is a {@link CatalogException}. */
public final class AtomicFile {

    private AtomicFile() {}

    /** Gives a file this content, and tells whether it changed. A file that has it already keeps its time stamp. */
    public static boolean write(Path file, byte[] content) {
        FileBatch batch = new FileBatch();
        boolean changed = batch.write(file, content);
        batch.commit();
        return changed;
    }
}
