package io.cldr4j.sample;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openqa.selenium.support.ui.FluentWait;

/** The packaged jar, served on a free loopback port in a JVM of its own. */
final class RunningSite implements AutoCloseable {

    private static final Pattern STARTED = Pattern.compile("Tomcat started on port (\\d+)");

    private final Path log;
    private final Process process;
    private final String origin;

    RunningSite(String name, String... properties) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                // The JVM's own locale and zone must not show in any page.
                "-Duser.language=tr",
                "-Duser.timezone=Pacific/Kiritimati",
                "-jar",
                "target/sample-webapp.jar",
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--logging.charset.console=UTF-8"));
        command.addAll(List.of(properties));
        log = Path.of("target", name + ".log");
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            origin = "http://127.0.0.1:"
                    + new FluentWait<>(this).withTimeout(Duration.ofMinutes(3)).until(RunningSite::port);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private String port() {
        if (!process.isAlive()) {
            throw new IllegalStateException("The site did not start:\n" + log());
        }
        Matcher started = STARTED.matcher(log());
        return started.find() ? started.group(1) : null;
    }

    String url(String path) {
        return origin + path;
    }

    String log() {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
