package io.cldr4j.maven;

import io.cldr4j.tools.internal.classpath.ClassPathEntry;
import io.cldr4j.tools.internal.command.Strictness;
import io.cldr4j.tools.internal.extract.Sources;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** A goal that reads a module's classes, templates and run-time dependencies. */
abstract class SourcesMojo extends TemplatesMojo {

    /** The artifact ids of dependencies to leave out, in which <code>*</code> stands for anything. */
    @Parameter(property = "i18n.excludes")
    private List<String> excludes = List.of();

    /** The kinds of warning to silence, named as in their brackets, such as <code>missing</code>. */
    @Parameter(property = "i18n.ignore")
    private List<String> ignore = List.of();

    /** Fails the build for a warning too. */
    @Parameter(property = "i18n.failOnWarning", defaultValue = "false")
    private boolean failOnWarning;

    final Strictness strictness() {
        return Strictness.of(ignore, failOnWarning);
    }

    final Sources sources() {
        List<ClassPathEntry> classPath = new ArrayList<>();
        Path classes = Path.of(project.getBuild().getOutputDirectory());
        if (Files.isDirectory(classes) || hasSourceFolder()) {
            classPath.add(own(classes));
        }
        for (Artifact artifact : project.getArtifacts()) {
            File file = artifact.getFile();
            if (file != null && file.exists() && artifact.getArtifactHandler().isAddedToClasspath()) {
                classPath.add(new ClassPathEntry(file.toPath(), artifact.getArtifactId(), isModule(artifact)));
            }
        }
        return new Sources(classPath, templateFolders().stream().map(this::own).toList(), excludes);
    }

    /** Where no module has a catalog yet, the application is the one that no other depends on, and that uses cldr4j. */
    final boolean isApplication() {
        return !isParent()
                && session.getProjectDependencyGraph().getDownstreamProjects(project, false).stream()
                        .allMatch(other -> other.getPackaging().equals("pom") || usesOnlyInTests(other))
                && project.getArtifacts().stream()
                        .anyMatch(artifact -> artifact.getGroupId().equals("io.cldr4j"));
    }

    private boolean usesOnlyInTests(MavenProject other) {
        return other.getDependencies().stream()
                .filter(dependency -> dependency.getGroupId().equals(project.getGroupId())
                        && dependency.getArtifactId().equals(project.getArtifactId()))
                .allMatch(dependency -> Artifact.SCOPE_TEST.equals(dependency.getScope()));
    }

    private boolean isModule(Artifact artifact) {
        return session.getAllProjects().stream()
                .anyMatch(module -> module.getGroupId().equals(artifact.getGroupId())
                        && module.getArtifactId().equals(artifact.getArtifactId()));
    }

    private boolean hasSourceFolder() {
        return project.getCompileSourceRoots().stream().map(Path::of).anyMatch(Files::isDirectory);
    }

    private ClassPathEntry own(Path path) {
        return new ClassPathEntry(path, project.getArtifactId(), true);
    }
}
