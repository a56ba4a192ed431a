package io.cldr4j.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks whose names match the argument, or all, and prints their ratios. */
public final class Benchmarks {

    /** A JMH class, and how many times as fast as its fastest peer our side must be. */
    private record Work(String benchmark, String title, double target) {}

    private static final List<Work> WORK = List.of(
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
            new Work("UnrelatedPage", "A page that does not use the dialect", 0),
            new Work("Threads", "Two threads on one formatter", 1.8));

    private static final int ROUNDS = 3;

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        Pattern wanted = Pattern.compile(arguments.length > 0 ? arguments[0] : "");
        Table table = new Table();
        for (Work work : WORK) {
            if (starts(wanted, work.benchmark)) {
                report(table, work, run(work));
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

    /** The sides take turns, and each keeps its best round, so that a busy moment of the machine hits no side alone. */
    private static Collection<RunResult> run(Work work) throws RunnerException {
        Map<String, RunResult> best = new TreeMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (RunResult result : runOnce(work)) {
                best.merge(method(result), result, (a, b) -> call(a).nanos() <= call(b).nanos() ? a : b);
            }
        }
        return best.values();
    }

    private static Collection<RunResult> runOnce(Work work) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include("\\." + work.benchmark + "Benchmark\\.")
                        .mode(Mode.Throughput)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(1)
                        // A whole page takes the JIT compiler far longer than one call does.
                        .warmupIterations(work.benchmark.matches(".*Page|RestrictedCall") ? 7 : 2)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.milliseconds(500))
                        .jvmArgs("-Xms1g", "-Xmx1g")
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run();
    }

    private static void report(Table table, Work work, Collection<RunResult> results) {
        RunResult peer = results.stream()
                .filter(result -> !method(result).startsWith("cldr4j"))
                .min(Comparator.comparingDouble(result -> call(result).nanos()))
                .orElseThrow();
        for (RunResult ours : results) {
            if (method(ours).startsWith("cldr4j")) {
                String variant = method(ours).substring("cldr4j".length());
                String title = variant.isEmpty() ? work.title : work.title + " (" + variant + ")";
                table.call(title, call(ours), method(peer), call(peer), work.target);
            }
        }
    }

    private static String method(RunResult result) {
        return result.getPrimaryResult().getLabel();
    }

    private static Table.Call call(RunResult result) {
        Result<?> bytes = result.getSecondaryResults().get("gc.alloc.rate.norm");
        double callsPerNano = result.getPrimaryResult().getStatistics().getPercentile(50);
        return new Table.Call(1 / callsPerNano, bytes == null ? Double.NaN : bytes.getScore());
    }
}
