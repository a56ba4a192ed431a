package io.cldr4j.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Runs the benchmarks whose names match the argument, or all, and prints their ratios. */
public final class Benchmarks {

    /** @param target how many times as fast as the fastest peer our side must be; 0 for no target */
    record Work(String benchmark, String title, double target) {}

    private static final List<Work> WORK = List.of(
            new Work("Prices", "Prices", 2),
            new Work("Key", "`MessageSource`, 500 keys, no arguments", 2),
            new Work("KeyArguments", "`MessageSource`, 500 keys, a name and a number", 5),
            new Work("Untranslated", "One argument, a text that no catalog has", 3),
            new Work("Relative", "Relative time", 2),
            new Work("ZoneName", "Long date-time with its zone's name", 1.5),
            new Work("PlainMessage", "Message without arguments", 1),
            new Work("ArgumentMessage", "Message with one argument", 3),
            new Work("PluralMessage", "Plural message", 5),
            new Work("Integer", "Integer", 2),
            new Work("Money", "`BigDecimal` money", 2),
            new Work("DateTime", "Medium date-time", 2),
            new Work("Interval", "Date interval", 3),
            new Work("AcceptLanguage", "A repeated `Accept-Language`", 10),
            new Work("Page", "A page of 100 rows", 1.5),
            new Work("RestrictedCall", "`#i18n.t` in restricted places", 0),
            new Work("UnrelatedPage", "A page that does not use the dialect", 0.98),
            new Work("Threads", "Two threads, one formatter", 1.8),
            new Work("WordThreads", "Two threads, number words", 1.8),
            new Work("ZoneThreads", "Two threads, zone names", 1.8));

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        Pattern wanted = Pattern.compile(arguments.length > 0 ? arguments[0] : "");
        Table table = new Table();
        for (Work work : WORK) {
            if (starts(wanted, work.benchmark)) {
                Rounds.report(table, work);
            }
        }
        if (starts(wanted, "Startup")) {
            StartupTiming.report(table);
        }
        if (starts(wanted, "Footprint")) {
            CatalogFootprint.report(table);
        }
        if (starts(wanted, "Extract")) {
            double[] seconds = ExtractTiming.measure(Path.of("sample-webapp"));
            table.cost(
                    "Extracting the sample with its jars",
                    seconds[0] * 1e3,
                    "reading their classes",
                    seconds[1] * 1e3,
                    "ms",
                    2);
        }
        if (starts(wanted, "Merge")) {
            reportMerge(table, Path.of("../shared/public/lingui"));
        }
        System.out.println(table);
        table.misses().forEach(System.err::println);
    }

    private static void reportMerge(Table table, Path catalogs) {
        if (!Files.isDirectory(catalogs)) {
            System.err.println("Skipped: there are no catalogs in " + catalogs);
            return;
        }
        double[] seconds = MergeTiming.measure(catalogs);
        table.cost(
                "Merging 4 locales of 2,960 messages, a tenth reworded",
                seconds[0] * 1e3,
                "msgmerge",
                seconds[1] * 1e3,
                "ms",
                2);
    }

    private static boolean starts(Pattern wanted, String name) {
        boolean matches = wanted.matcher(name).lookingAt();
        if (matches) {
            System.err.println("Running " + name);
        }
        return matches;
    }
}
