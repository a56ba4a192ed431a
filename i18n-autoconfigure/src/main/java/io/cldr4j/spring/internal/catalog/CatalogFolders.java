package io.cldr4j.spring.internal.catalog;

import io.cldr4j.ConfigurationException;
import io.cldr4j.translation.internal.source.CatalogResource;
import io.cldr4j.translation.internal.source.CatalogResource.Origin;
import io.cldr4j.translation.internal.source.CatalogWarning;
import io.cldr4j.translation.internal.source.FolderFiles;
import io.cldr4j.translation.internal.source.FolderSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.springframework.util.ResourceUtils;
import org.springframework.util.StringUtils;

/** The catalogs in the folders of {@code cldr.catalogs.locations}, and the starter's own. */
final class CatalogFolders {

    private static final String OPTIONAL = "optional:";

    private final ClassPathRoots classPath;
    private final List<String> locations;

    private record Folder(String root, String path) {}

    CatalogFolders(ClassPathRoots classPath, List<String> locations) {
        this.classPath = classPath;
        this.locations = locations;
        locations.forEach(this::check);
    }

    /** The catalogs whose files are not among the others. */
    static List<CatalogResource> without(List<CatalogResource> catalogs, List<CatalogResource> others) {
        Set<String> files = new HashSet<>();
        others.forEach(other -> files.add(other.description()));
        List<CatalogResource> rest = new ArrayList<>(catalogs);
        rest.removeIf(catalog -> !files.add(catalog.description()));
        return rest;
    }

    /** Refuses a location that is misspelt, which would otherwise show only as untranslated pages. */
    private void check(String location) {
        try {
            if (!location.startsWith(OPTIONAL) && folders(location).isEmpty()) {
                throw new ConfigurationException(
                        "cldr.catalogs.locations",
                        location,
                        "There is no such folder",
                        "Name a folder, such as classpath*:i18n/ or file:./translations/, or put optional: before it.",
                        null);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(location + " cannot be read: " + e, e);
        }
    }

    List<CatalogResource> list(Consumer<CatalogWarning> unread) throws IOException {
        List<CatalogResource> found = new ArrayList<>();
        String root = ClassPathRoots.rootOf(CatalogFolders.class);
        // They make no locale known, even where the starter is unpacked or shaded into the application.
        List<CatalogResource> starters = root == null
                ? List.of()
                : catalogsIn(new Folder(root, "i18n/"), Origin.DEPENDENCY, unread).stream()
                        .filter(catalog -> catalog.name().domain().equals("cldr4j"))
                        .toList();
        for (String location : locations) {
            for (Folder folder :
                    folders(location.startsWith(OPTIONAL) ? location.substring(OPTIONAL.length()) : location)) {
                found.addAll(catalogsIn(folder, classPath.originOf(folder.root), unread));
            }
        }
        found = without(found, starters);
        found.addAll(starters);
        return found;
    }

    private List<Folder> folders(String location) throws IOException {
        if (location.startsWith(ResourceUtils.FILE_URL_PREFIX)) {
            Path folder =
                    ResourceUtils.getFile(location).toPath().toAbsolutePath().normalize();
            return Files.isDirectory(folder) ? List.of(new Folder(folder.toUri().toString(), "")) : List.of();
        }
        String name = StringUtils.cleanPath(location.replaceFirst("^(classpath\\*?:)?/?", ""));
        String path = name.isEmpty() || name.endsWith("/") ? name : name + "/";
        return classPath.rootsWithFolder(path).stream()
                .limit(location.startsWith(ResourceUtils.CLASSPATH_URL_PREFIX) ? 1 : Long.MAX_VALUE)
                .map(root -> new Folder(root, path))
                .toList();
    }

    private List<CatalogResource> catalogsIn(Folder folder, Origin origin, Consumer<CatalogWarning> unread)
            throws IOException {
        Path path = ClassPathRoots.pathOf(folder.root, folder.path);
        if (path != null) {
            return Files.isDirectory(path) ? new FolderSource(path, origin).list(unread) : List.of();
        }
        List<CatalogResource> found = new ArrayList<>();
        FolderFiles files = new FolderFiles(folder.root + folder.path, origin, unread);
        classPath
                .archived(folder.root, folder.path)
                .forEach((file, content) ->
                        files.resource(file, files.folder() + file, 0, content).ifPresent(found::add));
        return found;
    }
}
