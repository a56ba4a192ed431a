package io.cldr4j.spring.catalog;

import io.cldr4j.internal.BoundedCache;
import io.cldr4j.internal.Lazy;
import io.cldr4j.translation.CatalogResource.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ResourceUtils;

/** Says where on the class path a folder is, and whose it is. A folder is its URL as text, with a final slash. */
final class ClassPath {

    private final ClassLoader loader;
    private final Lazy<Optional<String>> applicationRoot;

    /** An archive does not change, so a reload does not search it again. */
    private final BoundedCache<Search, Map<String, Resource>> searches = new BoundedCache<>(256, this::search);

    private record Search(String folder, String pattern) {}

    ClassPath(ClassLoader loader, Supplier<@Nullable Class<?>> applicationClass) {
        this.loader = loader;
        this.applicationRoot =
                new Lazy<>(() -> Optional.ofNullable(applicationClass.get()).map(ClassPath::rootOf));
    }

    /** The folder or archive that a class was loaded from. */
    static @Nullable String rootOf(Class<?> type) {
        String file = type.getName().replace('.', '/') + ".class";
        URL url = type.getResource("/" + file);
        String text = url == null ? "" : url.toString();
        return text.endsWith(file) ? text.substring(0, text.length() - file.length()) : null;
    }

    /** The folder in the file system, or null if it is in an archive. */
    static @Nullable Path pathOf(String folder) throws IOException {
        return folder.startsWith(ResourceUtils.FILE_URL_PREFIX)
                ? ResourceUtils.getFile(ResourceUtils.toURL(folder)).toPath()
                : null;
    }

    /** Every folder with this path, in the order of the class path. */
    Set<String> folders(String path) throws IOException {
        Set<String> folders = new LinkedHashSet<>();
        for (URL url : Collections.list(loader.getResources(path))) {
            folders.add(url.toString().endsWith("/") ? url.toString() : url + "/");
        }
        return folders;
    }

    /** Every root of the class path that holds this file. */
    Set<String> rootsWith(String file) throws IOException {
        Set<String> roots = new LinkedHashSet<>();
        for (URL url : Collections.list(loader.getResources(file))) {
            roots.add(url.toString().substring(0, url.toString().lastIndexOf('/') + 1));
        }
        return roots;
    }

    Set<String> applicationRoots() throws IOException {
        Set<String> roots = folders("");
        applicationRoot.get().ifPresent(roots::add);
        roots.removeIf(root -> originOf(root) != Origin.APPLICATION);
        return roots;
    }

    /** The application has the unpacked folders, the classes of its executable jar or war, and its main class's jar. */
    Origin originOf(String folder) {
        boolean own = !folder.startsWith("jar:")
                || folder.contains("BOOT-INF/classes")
                || folder.contains("WEB-INF/classes")
                || applicationRoot.get().filter(folder::startsWith).isPresent();
        return own ? Origin.APPLICATION : Origin.DEPENDENCY;
    }

    /** The files of a folder in an archive that match an Ant pattern, by their paths under the folder. */
    Map<String, Resource> archived(String folder, String pattern) {
        return searches.get(new Search(folder, pattern));
    }

    private Map<String, Resource> search(Search search) {
        try {
            Map<String, Resource> files = new TreeMap<>();
            for (Resource file :
                    new PathMatchingResourcePatternResolver(loader).getResources(search.folder + search.pattern)) {
                String url = file.getURL().toString();
                if (url.startsWith(search.folder)) {
                    files.put(url.substring(search.folder.length()), file);
                }
            }
            return files;
        } catch (IOException e) {
            throw new UncheckedIOException(search.folder + " cannot be read: " + e, e);
        }
    }
}
