package io.cldr4j.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes small catalogs for a test. */
public final class CatalogFiles {

    private CatalogFiles() {}

    /** Writes {@code <locale>/default.po} from ids and translations in turn. The first entry is on line 4. */
    public static Path po(Path folder, String locale, String... idsAndTranslations) {
        StringBuilder po = new StringBuilder("msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n");
        for (int i = 0; i < idsAndTranslations.length; i += 2) {
            po.append("\nmsgid ").append(quoted(idsAndTranslations[i]));
            po.append("\nmsgstr ").append(quoted(idsAndTranslations[i + 1])).append('\n');
        }
        return write(folder, locale + "/default.po", po.toString());
    }

    public static Path write(Path folder, String name, String content) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.writeString(file, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
}
