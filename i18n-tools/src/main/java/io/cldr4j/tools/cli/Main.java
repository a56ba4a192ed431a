package io.cldr4j.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cldr4j.tools.internal.command.Commands;
import io.cldr4j.tools.internal.command.Outcome;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.logging.Level;
import java.util.logging.Logger;
import picocli.CommandLine;

/** Starts the command line. */
public final class Main {

    /** What the runtime would log about catalogs, the commands report themselves. Held, or its level would be lost. */
    private static final Logger RUNTIME_LOG = Logger.getLogger("io.cldr4j.translation");

    private Main() {}

    public static void main(String[] arguments) {
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8));
        RUNTIME_LOG.setLevel(Level.OFF);
        System.exit(run(out, err, CommandLine.Help.Ansi.AUTO.enabled(), arguments));
    }

    /** Runs one command, and gives the exit status. */
    static int run(PrintWriter out, PrintWriter err, boolean interactive, String... arguments) {
        Terminal terminal = new Terminal(out, err, interactive);
        int status = commandLine(terminal).setOut(out).setErr(err).execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    static CommandLine commandLine(Terminal terminal) {
        return new CommandLine(new Subcommands(new Commands(terminal)))
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    Commands.lackOfMemory(failure, "java %s -jar")
                            .or(() -> Commands.complaint(failure))
                            .ifPresentOrElse(
                                    complaint -> terminal.complain("error: " + complaint),
                                    () -> failure.printStackTrace(command.getErr()));
                    return Outcome.BAD_INPUT.exitStatus();
                });
    }
}
