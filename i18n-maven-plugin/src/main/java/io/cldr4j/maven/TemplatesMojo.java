package io.cldr4j.maven;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that reads a module's templates. */
abstract class TemplatesMojo extends CatalogsMojo {

    /** Folders of Thymeleaf templates. By default, <code>templates</code> in each resource folder. */
    @Parameter(property = "i18n.templates")
    private List<File> templates = List.of();

    final List<Path> templateFolders() {
        if (!templates.isEmpty()) {
            return templates.stream().map(File::toPath).toList();
        }
        return project.getResources().stream()
                .map(resource -> project.getBasedir()
                        .toPath()
                        .resolve(resource.getDirectory())
                        .resolve("templates"))
                .distinct()
                .filter(Files::isDirectory)
                .toList();
    }

    /** The folders to search for unmarked text. Among several modules, one may have none; a lone one must have some. */
    final List<Path> foldersToSearch() {
        if (isLone() && templateFolders().isEmpty()) {
            throw new IllegalArgumentException(
                    "No resource folder has a folder templates; name the templates with -Di18n.templates");
        }
        return isLone()
                ? templateFolders()
                : templateFolders().stream().filter(Files::isDirectory).toList();
    }
}
