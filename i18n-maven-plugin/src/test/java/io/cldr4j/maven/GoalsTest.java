package io.cldr4j.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.codehaus.plexus.configuration.PlexusConfigurationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Builds depend on what goals.txt lists. A line may be added to it, but not changed or removed. */
class GoalsTest {

    private PluginDescriptor plugin;

    @BeforeEach
    void readDescriptor() throws IOException, PlexusConfigurationException {
        try (Reader descriptor = Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml"))) {
            plugin = new PluginDescriptorBuilder().build(descriptor);
        }
    }

    @Test
    void areAsListed() throws IOException {
        List<String> lines = new ArrayList<>();
        for (MojoDescriptor goal : plugin.getMojos()) {
            lines.add(
                    goal.getFullGoalName() + part(" phase ", goal.getPhase()) + part(" runs ", goal.getExecutePhase()));
            for (Parameter parameter : parametersOf(goal)) {
                PlexusConfiguration values = goal.getMojoConfiguration().getChild(parameter.getName());
                lines.add(goal.getFullGoalName() + " " + parameter.getName() + " " + parameter.getType()
                        + part(" ", values.getValue(null)) + part(" = ", values.getAttribute("default-value", null)));
            }
        }

        assertThat(lines)
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(Path.of("src/test/resources/goals.txt")));
    }

    @Test
    void areAsTheManualSays() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("cldr4j.root"), "docs/workflow.md"));

        assertThat(page)
                .containsIgnoringWhitespaces("<artifactId>" + plugin.getArtifactId() + "</artifactId><version>"
                        + plugin.getVersion() + "</version>");
        assertThat(Pattern.compile("(?:mvn (?:i18n:\\S+ )?i18n:|<goal>)([a-z-]+)")
                        .matcher(page)
                        .results())
                .isNotEmpty()
                .allMatch(goal -> plugin.getMojo(goal.group(1)) != null);
        plugin.getMojos().stream()
                .flatMap(goal -> parametersOf(goal).stream())
                .map(Parameter::getName)
                .forEach(name -> assertThat(page).containsAnyOf("`" + name + "`", "-D" + name + "="));
    }

    private static List<Parameter> parametersOf(MojoDescriptor goal) {
        return goal.getParameters().stream().filter(Parameter::isEditable).toList();
    }

    private static String part(String label, String value) {
        return value == null ? "" : label + value;
    }
}
