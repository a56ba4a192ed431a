package io.cldr4j.tools.cli;

import io.cldr4j.tools.internal.project.Project;
import io.cldr4j.tools.internal.project.ProjectOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where the application's configuration and bundles are. */
final class ProjectFlags {

    @Option(
            names = "--resources",
            paramLabel = "DIR",
            description = "The folder of application.properties or .yml, and of the message bundles. Default: "
                    + ProjectOptions.RESOURCES)
    @Nullable
    Path resources;

    @Option(
            names = "--basename",
            paramLabel = "NAME",
            split = ",",
            description = "The message bundles, in place of spring.messages.basename.")
    List<String> basenames = new ArrayList<>();

    Project open(@Nullable Path catalogs, @Nullable String sourceLocale) {
        return options(catalogs, sourceLocale).open();
    }

    ProjectOptions options(@Nullable Path catalogs, @Nullable String sourceLocale) {
        return new ProjectOptions(catalogs, resources, basenames, sourceLocale);
    }
}
