package io.cldr4j.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A page of 200 {@code #i18n.t} calls that the dialect must respell, against the same with {@code translate}. */
@State(Scope.Benchmark)
public class RestrictedCallBenchmark {

    private static final String RESPELLED = Pages.table("""
            <td th:utext="${#i18n.t('Booked by {guest}', {guest: row.guest})}"></td>
            <td th:aria-label="${#i18n.t('Booked by {guest}', {guest: row.guest})}"></td>
            """);

    private static final String SPELLED_OUT = RESPELLED.replace(".t(", ".translate(");

    private final Pages pages = new Pages();

    @Setup
    public void checkThatThePagesAgree() {
        Pages.requireSame(cldr4j(), translate());
    }

    @Benchmark
    public String cldr4j() {
        return pages.withDialect(RESPELLED);
    }

    @Benchmark
    public String translate() {
        return pages.withDialect(SPELLED_OUT);
    }
}
