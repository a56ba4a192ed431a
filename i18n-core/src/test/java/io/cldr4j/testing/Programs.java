package io.cldr4j.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs other programs: GNU gettext as a judge, and a JVM of its own for what would harm the tests' one. */
public final class Programs {

    private Programs() {}

    /** The output of a program on the PATH, which must succeed. */
    public static String run(String program, Object... arguments) {
        return output(command(List.of(Prerequisites.program(program).toString()), arguments));
    }

    /** A JVM with a heap of 128 MB that runs a class of the tests. */
    public static ProcessBuilder java(Class<?> main, Object... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return command(
                List.of(
                        java,
                        "-Xmx128m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        main.getName()),
                arguments);
    }

    /** What a process prints, errors included; it must succeed. */
    public static String output(ProcessBuilder command) {
        try {
            Process process = command.start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.onExit().join().exitValue()).as(output).isZero();
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ProcessBuilder command(List<String> start, Object... arguments) {
        List<String> command = new ArrayList<>(start);
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        return new ProcessBuilder(command).redirectErrorStream(true);
    }
}
