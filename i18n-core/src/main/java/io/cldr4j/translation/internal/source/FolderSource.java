package io.cldr4j.translation.internal.source;

import io.cldr4j.catalog.internal.CatalogName;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** The catalogs in a folder of the file system. */
public record FolderSource(Path folder, CatalogResource.Origin origin) implements CatalogSource {

    /** As deep as {@code pt-PT/LC_MESSAGES/default.po}. */
    private static final int CATALOG_DEPTH = 3;

    /** Deeper, to name a catalog that was put too deep. */
    private static final int DEPTH = 6;

    @Override
    public List<CatalogResource> list() throws IOException {
        return list(warning -> {});
    }

    @Override
    public List<CatalogResource> list(Consumer<CatalogWarning> unread) throws IOException {
        FolderFiles files = new FolderFiles(folder.toString(), origin, unread);
        List<CatalogResource> found = new ArrayList<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), DEPTH, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                // Hidden folders hold copies: .git, or the ..data of a Kubernetes volume.
                return !directory.equals(folder)
                                && nameOf(directory.getFileName()).startsWith(".")
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile()) {
                    long version = Objects.hash(attributes.lastModifiedTime(), attributes.size(), attributes.fileKey());
                    files.resource(
                                    nameOf(folder.relativize(file)),
                                    file.toString(),
                                    version,
                                    () -> Files.newInputStream(file))
                            .ifPresent(found::add);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
                // An editor's temporary file can vanish while the folder is read, and a volume has a lost+found.
                Path path = folder.relativize(file);
                boolean holdsNoCatalog = path.getNameCount() >= CATALOG_DEPTH
                        && CatalogName.of(nameOf(path)).isEmpty();
                boolean harmless = e instanceof NoSuchFileException || file.endsWith("lost+found") || holdsNoCatalog;
                if (harmless && !file.equals(folder)) {
                    return FileVisitResult.CONTINUE;
                }
                throw e;
            }
        });
        found.sort(Comparator.comparing(CatalogResource::description));
        return found;
    }

    private static String nameOf(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }
}
