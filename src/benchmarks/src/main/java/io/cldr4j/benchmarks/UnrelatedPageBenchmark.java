package io.cldr4j.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What the dialect costs a page of 500 elements that does not use it. */
@State(Scope.Benchmark)
public class UnrelatedPageBenchmark {

    private static final String PAGE = Pages.table("""
            <td class="guest" th:text="${row.guest}"></td>
            <td class="price" th:text="${row.price}"></td>
            <td><a class="button" href="/book">Book</a></td>
            """);

    private final Pages pages = new Pages();

    @Setup
    public void checkThatThePagesAgree() {
        Pages.requireSame(cldr4j(), withoutDialect());
    }

    @Benchmark
    public String cldr4j() {
        return pages.withDialect(PAGE);
    }

    @Benchmark
    public String withoutDialect() {
        return pages.withoutDialect(PAGE);
    }
}
