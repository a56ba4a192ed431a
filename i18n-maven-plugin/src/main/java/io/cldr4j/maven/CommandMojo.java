package io.cldr4j.maven;

import io.cldr4j.tools.internal.command.Commands;
import io.cldr4j.tools.internal.command.Outcome;
import io.cldr4j.tools.internal.project.Project;
import io.cldr4j.tools.internal.project.ProjectOptions;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Runs a command, and turns what would be its exit status into the build's. */
abstract class CommandMojo extends AbstractMojo {

    private static final String HEAP_OPTION = "MAVEN_OPTS=%s";

    /** Skips the goal. */
    @Parameter(property = "i18n.skip", defaultValue = "false")
    private boolean skip;

    /** The folder of <code>application.properties</code> or <code>.yml</code>, and of the message bundles. */
    @Parameter(property = "i18n.resources", defaultValue = ProjectOptions.RESOURCES)
    private File resources = new File(ProjectOptions.RESOURCES);

    /** The message bundles, with commas between them, in place of <code>spring.messages.basename</code>. */
    @Parameter(property = "i18n.basename")
    private @Nullable String basename;

    @Override
    public final void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Skipped");
            return;
        }
        Outcome outcome;
        try {
            outcome = run(new Commands(new BuildLog(getLog())));
        } catch (OutOfMemoryError e) {
            // Without the cause, for which Maven would add its own words.
            throw new MojoFailureException(Commands.lackOfMemory(e, HEAP_OPTION).orElseThrow());
        } catch (RuntimeException e) {
            throw new MojoFailureException(
                    Commands.lackOfMemory(e, HEAP_OPTION)
                            .or(() -> Commands.complaint(e))
                            .orElseThrow(() -> e),
                    e);
        }
        if (outcome != Outcome.SUCCESS) {
            throw new MojoFailureException("There are findings; each is listed above with its fix");
        }
    }

    final Project open(@Nullable Path catalogs, @Nullable String sourceLocale) {
        List<String> basenames = basename == null ? List.of() : List.of(basename.split(",", -1));
        return new ProjectOptions(catalogs, resources.toPath(), basenames, sourceLocale).open();
    }

    final boolean hasResources() {
        return resources.isDirectory();
    }

    abstract Outcome run(Commands commands);
}
