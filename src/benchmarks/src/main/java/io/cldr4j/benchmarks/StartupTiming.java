package io.cldr4j.benchmarks;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Starts one application with and without the starter, in turns, each time in a new JVM. */
final class StartupTiming {

    private static final int ROUNDS = 11;

    private StartupTiming() {}

    static void report(Table table) throws IOException, InterruptedException {
        String catalogs = GeneratedCatalogs.write(3_000).root() + File.pathSeparator;
        String without = Arrays.stream(ChildJvm.CLASS_PATH.split(File.pathSeparator))
                .filter(entry -> !entry.matches(".*(i18n-(core|autoconfigure|tools)|icu4j).*"))
                .collect(Collectors.joining(File.pathSeparator));
        List<double[]> plain = new ArrayList<>();
        List<double[]> ten = new ArrayList<>();
        List<double[]> all = new ArrayList<>();
        String tenLocales = "--cldr.locales=" + String.join(",", GeneratedCatalogs.LOCALES);
        for (int round = 0; round < ROUNDS; round++) {
            plain.add(start(catalogs + without, true, "--spring.messages.basename=bundles/messages"));
            ten.add(start(catalogs + ChildJvm.CLASS_PATH, false, tenLocales));
            all.add(start(catalogs + ChildJvm.CLASS_PATH, false, "--cldr.locales=all"));
        }
        String peer = "without the starter";
        table.cost(
                "Start-up, 10 locales of 3,000 messages",
                ChildJvm.median(ten, 0),
                peer,
                ChildJvm.median(plain, 0),
                "ms",
                1.15);
        table.cost(
                "Start-up, the same with `locales: all`",
                ChildJvm.median(all, 0),
                peer,
                ChildJvm.median(plain, 0),
                "ms",
                1.15);
        table.cost(
                "Start-up and first answer, 10 locales",
                ChildJvm.median(ten, 1),
                peer,
                ChildJvm.median(plain, 1),
                "ms",
                0);
        table.cost(
                "Start-up and first answer, `locales: all`",
                ChildJvm.median(all, 1),
                peer,
                ChildJvm.median(plain, 1),
                "ms",
                0);
    }

    private static double[] start(String classPath, boolean keys, String setting)
            throws IOException, InterruptedException {
        return ChildJvm.run(
                classPath,
                StartupApplication.class,
                "--server.port=0",
                "--server.address=127.0.0.1",
                "--logging.level.root=error",
                "--keys=" + keys,
                setting);
    }
}
