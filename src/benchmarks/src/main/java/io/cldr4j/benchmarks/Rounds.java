package io.cldr4j.benchmarks;

import io.cldr4j.benchmarks.Benchmarks.Work;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs one JMH class. Its sides take turns, so that a busy moment of the machine hits no side alone, and each round
 * gives a ratio. Our sides are the methods whose names start with {@code cldr4j}.
 */
final class Rounds {

    private static final String OURS = "cldr4j";
    private static final int ROUNDS = Integer.getInteger("rounds", 3);

    /** One method in one round; {@code parameters} is empty for a class that has none. */
    private record Run(String method, String parameters, Table.Call call) {

        boolean isOurs() {
            return method.startsWith(OURS);
        }
    }

    private Rounds() {}

    static void report(Table table, Work work) throws RunnerException {
        List<Run> first = run(work, ".*");
        Map<String, Run> fastestPeers = new LinkedHashMap<>();
        first.stream()
                .filter(run -> !run.isOurs())
                .sorted(Comparator.comparingDouble(run -> run.call.nanos()))
                .forEach(run -> fastestPeers.putIfAbsent(run.parameters, run));
        String peers = fastestPeers.values().stream().map(Run::method).collect(Collectors.joining("|"));

        List<Run> runs = new ArrayList<>(first);
        for (int round = 1; round < ROUNDS; round++) {
            runs.addAll(run(work, "(" + OURS + ".*|" + peers + ")$"));
        }
        for (Run ours : first) {
            Run peer = fastestPeers.get(ours.parameters);
            if (ours.isOurs() && peer != null) {
                List<Table.Call> own = callsLike(ours, runs);
                List<Table.Call> theirs = callsLike(peer, runs);
                List<Table.Round> rounds = IntStream.range(0, ROUNDS)
                        .mapToObj(round -> new Table.Round(own.get(round), theirs.get(round)))
                        .toList();
                table.call(title(work, ours), peer.method, rounds, work.target());
            }
        }
    }

    private static String title(Work work, Run ours) {
        String variant = ours.method.substring(OURS.length()) + ours.parameters;
        return variant.isEmpty() ? work.title() : work.title() + " (" + variant + ")";
    }

    private static List<Table.Call> callsLike(Run model, List<Run> runs) {
        return runs.stream()
                .filter(run -> run.method.equals(model.method) && run.parameters.equals(model.parameters))
                .map(Run::call)
                .toList();
    }

    private static List<Run> run(Work work, String methods) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include("\\." + work.benchmark() + "Benchmark\\." + methods)
                        .mode(Mode.Throughput)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(1)
                        // A whole page takes the JIT compiler far longer than one call does.
                        .warmupIterations(work.benchmark().matches(".*Page|RestrictedCall") ? 10 : 4)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.milliseconds(500))
                        .jvmArgs("-Xms1g", "-Xmx1g", "-Dfile.encoding=UTF-8")
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run().stream().map(Rounds::summary).toList();
    }

    private static Run summary(RunResult result) {
        BenchmarkParams params = result.getParams();
        Result<?> bytes = result.getSecondaryResults().get("gc.alloc.rate.norm");
        double callsPerNano = result.getPrimaryResult().getStatistics().getPercentile(50);
        return new Run(
                result.getPrimaryResult().getLabel(),
                params.getParamsKeys().stream().map(params::getParam).collect(Collectors.joining(", ")),
                new Table.Call(1 / callsPerNano, bytes == null ? Double.NaN : bytes.getScore()));
    }
}
