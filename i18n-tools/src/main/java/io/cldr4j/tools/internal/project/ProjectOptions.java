package io.cldr4j.tools.internal.project;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.CatalogName;
import io.cldr4j.internal.Quote;
import io.cldr4j.tools.internal.folder.CatalogFolder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a project. The application's configuration supplies the rest.
 *
 * @param catalogs the catalog folder; null for {@code i18n} in the resource folder
 * @param resources the resource folder; null for the one that holds the catalog folder, or else the usual one
 * @param basenames in place of {@code spring.messages.basename}, unless empty
 * @param sourceLocale in place of the configured one
 */
public record ProjectOptions(
        @Nullable Path catalogs,
        @Nullable Path resources,
        List<String> basenames,
        @Nullable String sourceLocale) {

    /** Where Maven and Gradle keep resources. */
    public static final String RESOURCES = "src/main/resources";

    /**
     * Reads the configuration and finds the bundles.
     *
     * @throws IllegalArgumentException if the source locale that was given is unknown
     * @throws CatalogException if the resource folder that was given is missing, or a configured value is wrong
     */
    public Project open() {
        if (resources != null && !resources.endsWith(RESOURCES) && !Files.isDirectory(resources)) {
            throw new CatalogException(resources.toString(), 0, "there is no such resource folder");
        }
        Locale given = sourceLocale == null ? null : SourceLocales.named(sourceLocale);
        Path root = resourceFolder();
        if (root == null) {
            return new Project(catalogFolder(), null, List.of(), given, List.of());
        }
        List<String> warnings = new ArrayList<>();
        BootConfiguration configuration = new BootConfiguration(root, warnings::add);
        List<Bundle> bundles = bundles(root, configuration, warnings);
        Locale source = given != null ? given : configuration.sourceLocale();
        return new Project(catalogFolder(), root, bundles, source, List.copyOf(warnings));
    }

    /** Where Spring Boot looks for templates, unless it is told otherwise. */
    public Path templateFolder() {
        Path root = resourceFolder();
        return (root != null ? root : Path.of(RESOURCES)).resolve("templates");
    }

    private CatalogFolder catalogFolder() {
        return new CatalogFolder(
                catalogs != null ? catalogs : (resources != null ? resources : Path.of(RESOURCES)).resolve("i18n"));
    }

    /** A catalog folder elsewhere is not the working directory's, so it must not get that project's bundles. */
    private @Nullable Path resourceFolder() {
        if (resources != null) {
            return resources;
        } else if (catalogs == null) {
            return Path.of(RESOURCES);
        }
        for (Path start :
                List.of(catalogs.normalize(), catalogs.toAbsolutePath().normalize())) {
            for (Path folder = start; folder != null; folder = folder.getParent()) {
                if (folder.endsWith(RESOURCES)) {
                    return folder;
                }
            }
        }
        return basenames.isEmpty() ? null : Path.of(RESOURCES);
    }

    private List<Bundle> bundles(Path root, BootConfiguration configuration, List<String> warnings) {
        Optional<List<String>> named = basenames.isEmpty() ? configuration.basenames() : Optional.of(basenames);
        List<String> paths = named.orElse(List.of("messages")).stream()
                .map(CatalogName::pathOfBundle)
                .filter(path -> !path.isEmpty())
                .distinct()
                .toList();
        Charset charset = configuration.encoding();
        List<Bundle> bundles = new ArrayList<>();
        List<String> absent = new ArrayList<>();
        for (int i = 0; i < paths.size(); i++) {
            Bundle bundle = new Bundle(root, paths.get(i), charset, i + 1);
            if (paths.get(i).contains(":") || bundle.files().isEmpty()) {
                absent.add(paths.get(i));
            } else {
                bundles.add(bundle);
            }
        }
        // A configured basename may be a library's, but hardly all of them are.
        if (named.isPresent()) {
            absent.removeIf(path -> !bundles.isEmpty() && basenames.isEmpty() && !path.contains(":"));
            absent.forEach(path -> warnings.add(root + " has no file of the bundle " + Quote.of(path)
                    + ". A basename is a path in that folder, without locale or extension, such as i18n/messages."));
        }
        bundles.stream()
                .flatMap(bundle -> bundle.unreadFiles().stream())
                .filter(file ->
                        bundles.stream().allMatch(other -> other.file(file).isEmpty()))
                .distinct()
                .forEach(file -> warnings.add(file + " is not read: what follows the basename is no locale. Rename it,"
                        + " or add its own basename to spring.messages.basename."));
        return List.copyOf(bundles);
    }
}
