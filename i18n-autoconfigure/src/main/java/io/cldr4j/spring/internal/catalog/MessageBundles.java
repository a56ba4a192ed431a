package io.cldr4j.spring.internal.catalog;

import io.cldr4j.catalog.internal.CatalogName;
import io.cldr4j.translation.internal.source.CatalogResource;
import io.cldr4j.translation.internal.source.CatalogResource.Origin;
import io.cldr4j.translation.internal.source.CatalogWarning;
import io.cldr4j.translation.internal.source.UnreadName;
import java.io.File;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The {@code .properties} files of {@code spring.messages.basename}. */
final class MessageBundles {

    private static final String EXTENSION = ".properties";
    private static final Logger LOG = System.getLogger("io.cldr4j.translation");

    private final ClassPathRoots classPath;
    private final List<String> basenames;
    private final @Nullable Charset encoding;
    private final List<String> localeNames;
    private final Set<String> ignored = ConcurrentHashMap.newKeySet();

    private record Found(String description, long version, CatalogResource.Content content) {}

    MessageBundles(
            ClassPathRoots classPath, List<String> basenames, @Nullable Charset encoding, List<String> localeNames) {
        this.classPath = classPath;
        this.basenames = basenames;
        this.encoding = encoding;
        this.localeNames = localeNames;
    }

    List<CatalogResource> list(Consumer<CatalogWarning> unread) throws IOException {
        List<CatalogResource> bundles = new ArrayList<>();
        for (int i = 0; i < basenames.size(); i++) {
            String path = CatalogName.pathOfBundle(basenames.get(i));
            if (!path.isEmpty()) {
                // Spring searches one basename down to its base bundle before it tries the next.
                list(path, i + 1, bundles, unread);
            }
        }
        return bundles;
    }

    private void list(String path, int layer, List<CatalogResource> bundles, Consumer<CatalogWarning> unread)
            throws IOException {
        int slash = path.lastIndexOf('/') + 1;
        String stem = path.substring(slash);
        Set<String> seen = new HashSet<>();
        String folder = path.substring(0, slash);
        for (String root : slash > 0 ? classPath.rootsWithFolder(folder) : roots(stem)) {
            filesIn(root, folder, stem).forEach((file, found) -> {
                CatalogName name = CatalogName.ofBundle(stem, file).orElse(null);
                boolean own = classPath.originOf(root) == Origin.APPLICATION;
                if (name == null) {
                    reportIgnored(folder, stem, file, found.description);
                    UnreadName.besideBundle(stem, file, found.description)
                            .filter(warning -> own)
                            .ifPresent(unread);
                    return;
                }
                // Spring would have served the first file of a name, so its locale is the application's, in any jar.
                Origin origin = seen.add(file) ? Origin.APPLICATION : classPath.originOf(root);
                CatalogResource bundle = CatalogResource.file(
                        name, found.description, origin, found.version, found.content, encoding, layer);
                bundles.add(own ? bundle.at(root + folder, file) : bundle);
            });
        }
    }

    /**
     * Any library may have a {@code messages_xx.properties} of its own at its root, which would make that locale known.
     * So a dependency counts only if it has the base bundle or that of a configured locale.
     */
    private Set<String> roots(String stem) throws IOException {
        Set<String> roots = classPath.applicationRoots();
        roots.addAll(classPath.rootsWith(stem + EXTENSION));
        for (String locale : localeNames) {
            roots.addAll(
                    classPath.rootsWith(stem + "_" + locale.replace("-*", "").replace('-', '_') + EXTENSION));
        }
        return roots;
    }

    private Map<String, Found> filesIn(String root, String folder, String stem) throws IOException {
        Map<String, Found> files = new TreeMap<>();
        Path path = ClassPathRoots.pathOf(root, folder);
        if (path == null) {
            classPath.archived(root, folder).forEach((file, content) -> {
                if (file.startsWith(stem) && file.indexOf('/') < 0) {
                    files.put(file, new Found(root + folder + file, 0, content));
                }
            });
            return files;
        }
        File[] matches = path.toFile().listFiles((parent, file) -> file.startsWith(stem));
        for (File file : Objects.requireNonNullElse(matches, new File[0])) {
            long version = Objects.hash(file.lastModified(), file.length());
            files.put(file.getName(), new Found(file.toString(), version, () -> Files.newInputStream(file.toPath())));
        }
        return files;
    }

    /** Says once that a file is left out, unless it belongs to another basename. */
    private void reportIgnored(String folder, String stem, String file, String description) {
        boolean ofAnother = basenames.stream()
                .map(CatalogName::pathOfBundle)
                .anyMatch(path -> CatalogName.ofBundle(path, folder + file).isPresent());
        if (file.startsWith(stem + "_") && file.endsWith(EXTENSION) && !ofAnother && ignored.add(description)) {
            LOG.log(Level.WARNING, () -> "Ignoring " + description + ": what follows " + stem + "_ is no locale");
        }
    }
}
