package io.cldr4j.tools.internal.check;

import io.cldr4j.tools.internal.folder.FileFaults;
import io.cldr4j.tools.internal.project.Project;
import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.report.Rule;
import io.cldr4j.translation.internal.source.CatalogListing;
import io.cldr4j.translation.internal.source.CatalogResource;
import io.cldr4j.translation.internal.source.CatalogWarning;
import io.cldr4j.translation.internal.source.FolderSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What start-up says about files that are not read, or that another hides, as findings. */
final class FileWarnings {

    private FileWarnings() {}

    /** The files that look like catalogs and are not served. */
    static List<Finding> unread(Project project) {
        Path folder = project.folder().root();
        List<CatalogResource> found = new ArrayList<>();
        List<CatalogWarning> unnamed = new ArrayList<>();
        try {
            // A whole resource folder has many files that are not meant as catalogs.
            if (Files.isDirectory(folder) && !project.isFolderOfBundles()) {
                found.addAll(new FolderSource(folder, CatalogResource.Origin.APPLICATION).list(unnamed::add));
            }
        } catch (IOException e) {
            throw FileFaults.of(folder, "listed", e);
        }
        project.bundleFiles().forEach(file -> found.add(file.resource()));
        project.bundles().forEach(bundle -> unnamed.addAll(bundle.otherFormats()));
        // The folder and the bundles may have been named in different ways.
        Set<Path> read =
                project.files().stream().map(file -> fullPath(file.path())).collect(Collectors.toSet());
        unnamed.removeIf(warning -> read.contains(fullPath(Path.of(warning.file()))));
        return CatalogListing.among(found, unnamed).unread().stream()
                .flatMap(warning -> finding(warning).stream())
                .toList();
    }

    private static Path fullPath(Path file) {
        return file.toAbsolutePath().normalize();
    }

    /** Empty for what {@link FileEntries} finds as it reads the file by itself. */
    static Optional<Finding> finding(CatalogWarning warning) {
        return switch (warning.kind()) {
            case NOT_READ -> Optional.of(as(Rule.NOT_READ, warning));
            case COMPILED -> Optional.of(as(Rule.NOT_READ, warning).as(Rule.Severity.NOTE));
            case HIDDEN -> Optional.of(as(Rule.HIDDEN, warning));
            case UNREADABLE, BAD_ENTRY, DOUBT -> Optional.empty();
        };
    }

    private static Finding as(Rule rule, CatalogWarning warning) {
        return new Finding(rule, warning.file(), warning.line(), warning.problem(), warning.fix());
    }
}
