package io.cldr4j.spring.internal.catalog;

import io.cldr4j.internal.BoundedCache;
import io.cldr4j.internal.Lazy;
import io.cldr4j.translation.internal.source.CatalogResource.Content;
import io.cldr4j.translation.internal.source.CatalogResource.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ResourceUtils;

/**
 * Says which roots of the class path have a folder, and whose they are. A root is its URL as text, and a folder is a
 * path under it; both have a final slash.
 */
final class ClassPathRoots {

    /** Only one instance takes it, since an archive may have been replaced by the time that another is made. */
    private static final AtomicReference<@Nullable BoundedCache<Archive, List<String>>> LISTED_AHEAD =
            new AtomicReference<>();

    private final ClassLoader loader;
    private final Lazy<Optional<String>> applicationRoot;
    private final Lazy<List<String>> allRoots = new Lazy<>(this::findAllRoots);

    /** An archive does not change, so a reload does not search it again. */
    private final BoundedCache<String, List<String>> rootsByFolder = new BoundedCache<>(256, this::findRoots);

    private final BoundedCache<Archive, List<String>> archives = Objects.requireNonNullElseGet(
            LISTED_AHEAD.getAndSet(null), () -> new BoundedCache<>(4_096, ClassPathRoots::catalogFiles));

    ClassPathRoots(ClassLoader loader, Supplier<@Nullable Class<?>> applicationClass) {
        this.loader = loader;
        this.applicationRoot =
                new Lazy<>(() -> Optional.ofNullable(applicationClass.get()).map(ClassPathRoots::rootOf));
    }

    static void listAhead(ClassLoader loader) {
        ClassPathRoots roots = new ClassPathRoots(loader, () -> null);
        // A search for any folder lists every archive.
        roots.findRoots("i18n/");
        LISTED_AHEAD.set(roots.archives);
    }

    /** The folder or archive that a class was loaded from. */
    static @Nullable String rootOf(Class<?> type) {
        String file = type.getName().replace('.', '/') + ".class";
        URL url = type.getResource("/" + file);
        return url == null ? null : rootOf(url, file);
    }

    /** It counts the path's names, since a URL may have them encoded. */
    private static String rootOf(URL url, String path) {
        String root = url.toString().endsWith("/") ? url.toString() : url + "/";
        for (String name : path.split("/", -1)) {
            if (!name.isEmpty()) {
                root = root.substring(0, root.lastIndexOf('/', root.length() - 2) + 1);
            }
        }
        return root;
    }

    /** The folder in the file system, or null if it is in an archive. */
    static @Nullable Path pathOf(String root, String folder) throws IOException {
        return root.startsWith(ResourceUtils.FILE_URL_PREFIX)
                ? ResourceUtils.getFile(new URL(root)).toPath().resolve(folder)
                : null;
    }

    /** Every root that has this folder, be it with no entry of its own, in the order of the class path. */
    List<String> rootsWithFolder(String folder) throws IOException {
        return merged(rootsWith(folder), rootsByFolder.get(folder), allRoots.get());
    }

    /** Every root in which the class loader finds this path. */
    Set<String> rootsWith(String path) throws IOException {
        Set<String> roots = new LinkedHashSet<>();
        for (URL url : Collections.list(loader.getResources(path))) {
            roots.add(rootOf(url, path));
        }
        return roots;
    }

    Set<String> applicationRoots() throws IOException {
        Set<String> roots = rootsWith("");
        applicationRoot.get().ifPresent(roots::add);
        roots.removeIf(root -> originOf(root) != Origin.APPLICATION);
        return roots;
    }

    /** The application has the unpacked folders, the classes of its executable jar or war, and its main class's jar. */
    Origin originOf(String root) {
        boolean library = root.startsWith("jar:") || root.endsWith("!/") || root.contains("/WEB-INF/lib/");
        boolean own = !library
                || root.contains("BOOT-INF/classes")
                || root.contains("WEB-INF/classes")
                || applicationRoot.get().filter(root::startsWith).isPresent();
        return own ? Origin.APPLICATION : Origin.DEPENDENCY;
    }

    /** The files that may be catalogs in a folder that is not in the file system, by their paths under it. */
    Map<String, Content> archived(String root, String folder) throws IOException {
        Archive archive = Archive.of(root);
        if (archive == null) {
            return ContainerFolder.list(root + folder, loader);
        }
        Map<String, Content> files = new TreeMap<>();
        for (String file : archives.get(archive)) {
            if (file.startsWith(folder)) {
                files.put(file.substring(folder.length()), () -> archive.open(file));
            }
        }
        return files;
    }

    /** A class loader finds a folder only in a jar that has an entry for it, so it is asked for a file in the folder. */
    private List<String> findRoots(String folder) {
        Set<String> roots = new LinkedHashSet<>();
        for (String root : allRoots.get()) {
            Archive archive = Archive.of(root);
            if (archive == null || roots.contains(root)) {
                continue;
            }
            try {
                Optional<String> file = archives.get(archive).stream()
                        .filter(each -> each.startsWith(folder))
                        .findFirst();
                if (file.isPresent()) {
                    roots.addAll(rootsWith(file.get()));
                }
            } catch (IOException | UncheckedIOException e) {
                // A class path may name what is missing or is no jar. The class loader passes over it too.
                LogFactory.getLog(ClassPathRoots.class).debug(root + " is not searched for catalogs", e);
            }
        }
        return List.copyOf(roots);
    }

    private List<String> findAllRoots() {
        try {
            List<String> declared = DeclaredRoots.of(loader);
            return merged(rootsWith(JarFile.MANIFEST_NAME), declared, declared);
        } catch (IOException e) {
            throw new UncheckedIOException("The class path cannot be listed: " + e, e);
        }
    }

    /** The roots in their own order, with each further one before the first that follows it in {@code order}. */
    private static List<String> merged(Collection<String> roots, List<String> further, List<String> order) {
        List<String> all = new ArrayList<>(roots);
        for (String root : further) {
            if (!all.contains(root)) {
                int rank = order.contains(root) ? order.indexOf(root) : order.size();
                Set<String> later = Set.copyOf(order.subList(rank, order.size()));
                int place = 0;
                while (place < all.size() && !later.contains(all.get(place))) {
                    place++;
                }
                all.add(place, root);
            }
        }
        return all;
    }

    private static List<String> catalogFiles(Archive archive) {
        try {
            return archive.catalogFiles();
        } catch (IOException e) {
            throw new UncheckedIOException(archive.url() + " cannot be read: " + e, e);
        }
    }
}
