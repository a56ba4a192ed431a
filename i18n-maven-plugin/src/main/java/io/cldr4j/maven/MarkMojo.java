package io.cldr4j.maven;

import io.cldr4j.tools.internal.command.Commands;
import io.cldr4j.tools.internal.command.Outcome;
import io.cldr4j.tools.internal.project.Project;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Makes the plain text of a module's HTML templates translatable, in place, and lists what it has to leave. */
@Mojo(name = "mark", threadSafe = true)
public final class MarkMojo extends TemplatesMojo {

    /** Prints a diff, and changes no file. */
    @Parameter(property = "i18n.dryRun", defaultValue = "false")
    private boolean dryRun;

    @Override
    boolean searchesTemplates() {
        return !foldersToSearch().isEmpty();
    }

    @Override
    Outcome run(Commands commands, Project translations) {
        if (!searchesTemplates()) {
            getLog().info("Skipped: this module has no templates");
            return Outcome.SUCCESS;
        }
        return commands.mark(translations, foldersToSearch(), dryRun);
    }
}
