package io.cldr4j.tools.cli;

import io.cldr4j.tools.internal.project.Project;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flag that names the catalog folder, with those for the rest of the project. */
final class CatalogsFlag {

    @Option(
            names = "--catalogs",
            paramLabel = "DIR",
            description = "The folder of the catalogs. Default: i18n in the resource folder")
    @Nullable
    Path folder;

    @Mixin
    ProjectFlags project = new ProjectFlags();

    Project open(@Nullable String sourceLocale) {
        return project.open(folder, sourceLocale);
    }

    /** The folders that were named, or else the project's usual one. */
    List<Path> templatesOr(List<Path> named) {
        return named.isEmpty() ? List.of(project.options(folder, null).templateFolder()) : named;
    }
}
