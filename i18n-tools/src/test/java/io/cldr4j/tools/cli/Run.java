package io.cldr4j.tools.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** One run of the command line. */
record Run(int status, String out, String err) {

    static Run of(Object... arguments) {
        return on(false, arguments);
    }

    static Run on(boolean terminal, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), terminal, words);
        return new Run(status, out.toString(), err.toString());
    }
}
