package io.cldr4j.maven;

import io.cldr4j.tools.internal.command.Commands;
import io.cldr4j.tools.internal.command.Outcome;
import io.cldr4j.tools.internal.project.Project;
import java.io.File;
import java.nio.file.Files;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** A goal that works on a module's catalogs and bundles. In a build of several modules, it passes over those with none. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class CatalogsMojo extends CommandMojo {

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    /** The folder of the catalogs. By default, <code>i18n</code> in the resource folder. */
    @Parameter(property = "i18n.catalogs")
    private @Nullable File catalogs;

    @Override
    final Outcome run(Commands commands) {
        boolean hasWork = searchesTemplates();
        if (!hasWork && !hasResources() && (catalogs == null || !catalogs.isDirectory()) && !runsWithoutCatalogs()) {
            getLog().info("Skipped: this module has no catalog folder and no resources");
            return Outcome.SUCCESS;
        }
        Project translations = open(catalogs == null ? null : catalogs.toPath(), sourceLocale());
        if (!hasWork
                && !ownsMarkedTexts(translations)
                && (!servesBundles() || translations.bundles().isEmpty())) {
            getLog().info("Skipped: this module has no " + translations.folder().root());
            return Outcome.SUCCESS;
        }
        return run(commands, translations);
    }

    /** A library with nothing but bundles leaves its marked texts to the application's catalogs. */
    final boolean ownsMarkedTexts(Project translations) {
        return Files.isDirectory(translations.folder().root()) || runsWithoutCatalogs();
    }

    /** Whether the module's templates give the goal something to do, with or without catalogs. */
    boolean searchesTemplates() {
        return false;
    }

    /** Whether bundles alone give the goal something to do. */
    boolean servesBundles() {
        return true;
    }

    /** The source locale, if the goal has such a parameter and it is set. */
    @Nullable
    String sourceLocale() {
        return null;
    }

    /** A lone module runs the command all the same, which then says what is missing. */
    boolean runsWithoutCatalogs() {
        return isLone();
    }

    final boolean isLone() {
        return session.getProjects().size() == 1 && !isParent();
    }

    final boolean isParent() {
        return project.getPackaging().equals("pom");
    }

    abstract Outcome run(Commands commands, Project translations);
}
