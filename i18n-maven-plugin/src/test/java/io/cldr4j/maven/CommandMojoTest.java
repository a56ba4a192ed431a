package io.cldr4j.maven;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cldr4j.tools.internal.command.Commands;
import io.cldr4j.tools.internal.command.Outcome;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;

class CommandMojoTest {

    @Test
    void aLackOfMemoryIsASentence() {
        CommandMojo hungry = new CommandMojo() {
            @Override
            Outcome run(Commands commands) {
                return new long[Integer.MAX_VALUE].length > 0 ? Outcome.SUCCESS : Outcome.FINDINGS;
            }
        };

        assertThatThrownBy(hungry::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageMatching("Java ran out of memory .* as in MAVEN_OPTS=-Xmx\\d+g\\.")
                .hasNoCause();
    }
}
