package io.cldr4j.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A page of 100 rows, each with a message, a price and a date. */
@State(Scope.Benchmark)
public class PageBenchmark {

    private static final String EXPRESSIONS = Pages.table("""
            <td th:text="${#i18n.t('Booked by {guest}', {guest: row.guest})}"></td>
            <td th:text="${#i18n.currency(row.price, 'EUR')}"></td>
            <td th:text="${#i18n.date(row.date)}"></td>
            """);

    private static final String TAGS = Pages.table("""
            <td i18n:t i18n:args="${ {guest: row.guest} }">Booked by {guest}</td>
            <td i18n:currency="${row.price}" i18n:code="EUR"></td>
            <td i18n:date="${row.date}"></td>
            """);

    private static final String SPRING = Pages.table("""
            <td th:text="#{booked(${row.guest})}"></td>
            <td th:text="${#numbers.formatCurrency(row.price)}"></td>
            <td th:text="${#temporals.format(row.date, 'MEDIUM')}"></td>
            """);

    private final Pages pages = new Pages();

    @Setup
    public void checkThatThePagesAgree() {
        Pages.requireSame(cldr4j(), spring());
        Pages.requireSame(cldr4jTags(), spring());
    }

    @Benchmark
    public String cldr4j() {
        return pages.withDialect(EXPRESSIONS);
    }

    @Benchmark
    public String cldr4jTags() {
        return pages.withDialect(TAGS);
    }

    @Benchmark
    public String spring() {
        return pages.withoutDialect(SPRING);
    }
}
