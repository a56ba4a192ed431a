package io.cldr4j.tools.cli;

import io.cldr4j.tools.internal.command.Reporting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what else {@code check} looks for, and how it reports. */
final class CheckFlags {

    @Option(
            names = "--enable",
            paramLabel = "WARNING",
            split = ",",
            description = "Reports a kind as a warning where it is a note or off, such as copy or missing.")
    List<String> enabled = new ArrayList<>();

    @Option(
            names = "--against-spring",
            description = "Lists each message of the bundles that is printed differently from Spring.")
    boolean againstSpring;

    @Option(names = "--unmarked", description = "Lists the text in HTML templates that nobody can translate.")
    boolean unmarked;

    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description = "Leaves out the findings in this file. If it does not exist, it gets the present ones.")
    @Nullable
    Path baseline;

    @Option(names = "--all", description = "Lists every finding, and sums none up.")
    boolean all;

    @Option(names = "--json", description = "Prints every finding as JSON.")
    boolean json;

    Reporting reporting() {
        return new Reporting(all, json, baseline);
    }
}
