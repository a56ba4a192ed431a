package io.cldr4j.time;

import io.cldr4j.testing.Example;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rows of {@code everyday.tsv} that are not numbers. */
class EverydayDatesTest {

    static Stream<Example> rows() {
        return Example.table("everyday").stream().filter(row -> !row.call().matches("number|scan"));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void givesTheTextOfTheTable(Example row) {
        row.verify(() -> DateExamplesTest.format(row));
    }
}
