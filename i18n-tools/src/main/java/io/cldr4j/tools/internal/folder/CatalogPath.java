package io.cldr4j.tools.internal.folder;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.CatalogFile;
import io.cldr4j.catalog.internal.CatalogName;
import io.cldr4j.translation.internal.source.CatalogResource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A catalog file on disk.
 *
 * @param relative its path under the catalog folder, with {@code /} on every system; for a bundle, under
 *     the resource folder
 * @param charset that of a bundle, if it is configured
 * @param layer the place of its bundle among the basenames, from 1; 0 if it is no bundle's
 */
public record CatalogPath(
        Path path,
        String relative,
        CatalogName name,
        @Nullable Charset charset,
        int layer) {

    /** A file of the catalog folder. */
    public CatalogPath(Path path, String relative, CatalogName name) {
        this(path, relative, name, null, 0);
    }

    /** The file as the running application loads it. */
    public CatalogResource resource() {
        String file = path.toString();
        String folder = file.substring(0, Math.max(0, file.length() - relative.length()));
        return CatalogResource.file(
                        name,
                        file,
                        CatalogResource.Origin.APPLICATION,
                        0,
                        () -> Files.newInputStream(path),
                        charset,
                        layer)
                .at(folder, relative);
    }

    /** Reads the file, or throws {@link CatalogException}. */
    public CatalogFile read() {
        try (InputStream in = Files.newInputStream(path)) {
            return CatalogFile.read(name, path.toString(), in, charset);
        } catch (IOException e) {
            throw FileFaults.of(path, "read", e);
        }
    }
}
