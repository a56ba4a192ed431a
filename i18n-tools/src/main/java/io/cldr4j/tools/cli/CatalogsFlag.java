package io.cldr4j.tools.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The flag that names the catalog folder. */
@SuppressWarnings("NullAway.Init") // Picocli sets the field.
final class CatalogsFlag {

    @Option(
            names = "--catalogs",
            paramLabel = "DIR",
            defaultValue = "src/main/resources/i18n",
            description = "The folder of the catalogs. Default: ${DEFAULT-VALUE}")
    Path folder;
}
