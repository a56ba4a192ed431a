package io.cldr4j;

import io.cldr4j.translation.CatalogFolder;
import io.cldr4j.translation.CatalogLocation;
import io.cldr4j.translation.CatalogResource.Origin;
import io.cldr4j.translation.Problems;
import io.cldr4j.translation.TranslationListener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The builder's settings about catalogs, and their checks. */
final class CatalogConfiguration {

    final List<Path> folders = new ArrayList<>();
    final List<CatalogLocation> locations = new ArrayList<>();
    final List<TranslationListener> listeners = new ArrayList<>();

    @Nullable
    Path dataDir;

    boolean reload;
    boolean strict;

    Problems problems() {
        return new Problems(listeners, strict);
    }

    List<CatalogLocation> resolve() {
        List<CatalogLocation> all = new ArrayList<>();
        if (dataDir != null) {
            all.add(new CatalogFolder(created(dataDir), Origin.DATA_DIR));
        }
        for (Path folder : folders) {
            if (!Files.isDirectory(folder)) {
                throw new ConfigurationException(
                        "cldr.catalogs.locations",
                        folder.toString(),
                        "There is no folder " + folder.toAbsolutePath(),
                        "Name the folder that holds the catalogs.",
                        null);
            }
            all.add(new CatalogFolder(folder, Origin.APPLICATION));
        }
        all.addAll(locations);
        return List.copyOf(all);
    }

    private static Path created(Path folder) {
        try {
            // Before JDK 19, createDirectories refuses a link to a folder.
            return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
        } catch (IOException e) {
            throw new ConfigurationException(
                    "cldr.data-dir",
                    folder.toString(),
                    "The folder cannot be created (" + e + ")",
                    "Name a folder that exists, or one that the application may create.",
                    e);
        }
    }
}
