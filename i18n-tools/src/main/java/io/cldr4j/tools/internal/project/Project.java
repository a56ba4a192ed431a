package io.cldr4j.tools.internal.project;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.CatalogName;
import io.cldr4j.tools.internal.folder.CatalogFolder;
import io.cldr4j.tools.internal.folder.CatalogPath;
import io.cldr4j.translation.internal.source.CatalogListing;
import io.cldr4j.translation.internal.source.CatalogResource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An application's translations. Files are listed anew for each call, so a command sees what an earlier one wrote.
 *
 * @param folder the catalog folder, which need not exist
 * @param resourceFolder where the configuration is, if the catalog folder belongs to such a folder
 * @param bundles those that have a file in the project, in the order in which Spring searches them
 * @param statedSourceLocale the one that a flag or the configuration gives, if any
 * @param warnings what the user must know about the configuration, and about files that no reader gets
 */
public record Project(
        CatalogFolder folder,
        @Nullable Path resourceFolder,
        List<Bundle> bundles,
        @Nullable Locale statedSourceLocale,
        List<String> warnings) {

    /** A catalog folder by itself. */
    public static Project of(Path catalogs) {
        return new Project(new CatalogFolder(catalogs), null, List.of(), null, List.of());
    }

    /** The language of the source texts and of the base bundles. */
    public Locale sourceLocale() {
        return statedSourceLocale != null ? statedSourceLocale : Locale.ENGLISH;
    }

    /** This project, or a {@link CatalogException} if it has neither a catalog folder nor a bundle. */
    public Project existing() {
        if (bundles.isEmpty() && !Files.isDirectory(folder.root())) {
            throw new CatalogException(
                    folder.root().toString(),
                    0,
                    "there is no such folder, and no message bundle was found; run extract first, or name the"
                            + " catalog folder, the resource folder or the basename");
        }
        return this;
    }

    /** The catalogs of the folder that the application takes as its own, without the files of a bundle that lies in it. */
    public List<CatalogPath> catalogFiles() {
        List<CatalogPath> bundleFiles = bundleFiles();
        Set<Path> bundled =
                bundleFiles.stream().map(file -> identity(file.path())).collect(Collectors.toSet());
        List<CatalogPath> named = folder.files().stream()
                .filter(file -> !bundled.contains(identity(file.path())) && !isConfiguration(file))
                .toList();
        Set<String> own = CatalogListing.among(
                        Stream.concat(named.stream(), bundleFiles.stream())
                                .map(CatalogPath::resource)
                                .toList(),
                        List.of())
                .ownFiles();
        return named.stream()
                .filter(file -> own.contains(file.path().toString()))
                .toList();
    }

    /** Whether the catalog folder was named as the whole resource folder, for the sake of a bundle at its root. */
    public boolean isFolderOfBundles() {
        return bundles.stream().anyMatch(bundle -> identity(bundle.resources()).equals(identity(folder.root())));
    }

    /** Nor are such a folder's settings catalogs, or the data in its subfolders. */
    private boolean isConfiguration(CatalogPath file) {
        return (file.relative().matches("application(-[^/]+)?\\.properties") || CatalogName.isOptional(file.relative()))
                && isFolderOfBundles();
    }

    /** The files of all bundles. Their relative paths start at the resource folder. */
    public List<CatalogPath> bundleFiles() {
        return bundles.stream().flatMap(bundle -> bundle.files().stream()).toList();
    }

    /** Every file once: the catalog folder's, then the bundles'. */
    public List<CatalogPath> files() {
        return Stream.concat(catalogFiles().stream(), bundleFiles().stream()).toList();
    }

    /** The files as the running application loads them. */
    public List<CatalogResource> resources() {
        return files().stream().map(CatalogPath::resource).toList();
    }

    /** The bundle that a file belongs to, or would belong to if it were created. */
    public Optional<Bundle> bundleOf(Path file) {
        return bundles.stream().filter(bundle -> bundle.file(file).isPresent()).findFirst();
    }

    /** One path for all spellings of a file, which need not exist. */
    static Path identity(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            return absolute.normalize();
        }
    }
}
