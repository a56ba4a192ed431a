package io.cldr4j.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Starts one application with and without the starter, in turns, each time in a new JVM. */
final class StartupTiming {

    private static final int ROUNDS = 11;

    private static final int READY = 0;
    private static final int ANSWERED = 1;
    private static final int ANSWER_ALONE = 2;

    private StartupTiming() {}

    static void report(Table table) throws IOException, InterruptedException {
        Path root = GeneratedCatalogs.write(3_000).root();
        writePages(root);
        String with = root + File.pathSeparator + ChildJvm.CLASS_PATH;
        String without = root
                + File.pathSeparator
                + Arrays.stream(ChildJvm.CLASS_PATH.split(File.pathSeparator))
                        .filter(entry -> !entry.matches(".*(i18n-(core|autoconfigure|tools)|icu4j).*"))
                        .collect(Collectors.joining(File.pathSeparator));
        List<double[]> plain = new ArrayList<>();
        List<double[]> ten = new ArrayList<>();
        List<double[]> all = new ArrayList<>();
        List<double[]> plainPage = new ArrayList<>();
        List<double[]> page = new ArrayList<>();
        List<double[]> plainLaterPage = new ArrayList<>();
        List<double[]> laterPage = new ArrayList<>();
        String bundles = "--spring.messages.basename=bundles/messages";
        String tenLocales = "--cldr.locales=" + String.join(",", GeneratedCatalogs.LOCALES);
        for (int round = 0; round < ROUNDS; round++) {
            plain.add(start(without, "--keys=true", bundles));
            ten.add(start(with, "--keys=false", tenLocales));
            all.add(start(with, "--keys=false", "--cldr.locales=all"));
            plainPage.add(start(without, "--page=spring", bundles));
            page.add(start(with, "--page=cldr4j", tenLocales));
            plainLaterPage.add(start(without, "--page=spring", bundles, "--pause=1000"));
            laterPage.add(start(with, "--page=cldr4j", tenLocales, "--pause=1000"));
        }
        row(table, "Start-up, 10 locales of 3,000 messages", ten, plain, READY, 1.15);
        row(table, "Start-up, the same with `locales: all`", all, plain, READY, 1.15);
        row(table, "Start-up and first answer, 10 locales", ten, plain, ANSWERED, 0);
        row(table, "Start-up and first answer, `locales: all`", all, plain, ANSWERED, 0);
        row(table, "First page (price, number, date, plural), asked for at once", page, plainPage, ANSWER_ALONE, 1);
        row(table, "The same, a second after start-up", laterPage, plainLaterPage, ANSWER_ALONE, 1);
    }

    private static void row(
            Table table, String work, List<double[]> ours, List<double[]> plain, int column, double limit) {
        table.cost(
                work,
                ChildJvm.median(ours, column),
                "without the starter",
                ChildJvm.median(plain, column),
                "ms",
                limit);
    }

    static void writePages(Path root) throws IOException {
        Path templates = Files.createDirectories(root.resolve("templates"));
        Files.writeString(
                templates.resolve("cldr4j.html"),
                "[[${#i18n.currency(price, 'EUR')}]] [[${#i18n.number(number)}]] [[${#i18n.date(date)}]] "
                        + "[[${#i18n.t('" + GeneratedCatalogs.source(1) + "', {n: 3})}]]");
        Files.writeString(
                templates.resolve("spring.html"),
                "[[${#numbers.formatCurrency(price)}]] [[${#numbers.formatInteger(number, 1, 'DEFAULT')}]] "
                        + "[[${#temporals.format(date, 'MEDIUM')}]] [[#{" + GeneratedCatalogs.key(1) + "(3)}]]");
    }

    private static double[] start(String classPath, String... settings) throws IOException, InterruptedException {
        List<String> arguments =
                new ArrayList<>(List.of("--server.port=0", "--server.address=127.0.0.1", "--logging.level.root=error"));
        arguments.addAll(List.of(settings));
        return ChildJvm.run(classPath, StartupApplication.class, arguments.toArray(String[]::new));
    }
}
