package io.cldr4j.time;

import io.cldr4j.CldrFormatter;
import io.cldr4j.testing.Example;
import java.time.temporal.Temporal;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rows of {@code typed.tsv} that are not numbers. */
class TypedDatesTest {

    static Stream<Example> rows() {
        return Example.table("typed").stream().filter(row -> !row.call().equals("parseNumber"));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void readsWhatThePersonMeant(Example row) {
        row.verify(() -> parse(row).toString());
    }

    private static Temporal parse(Example row) {
        CldrFormatter f = Fixtures.in(row.locale());
        DateTimeOptions options = DateTimeOptions.of(row.options());
        return switch (row.call()) {
            case "parseDate" -> f.parseDate(row.value(), options);
            case "parseTime" -> f.parseTime(row.value(), options);
            case "parseDateTime" -> f.parseDateTime(row.value(), options);
            default -> throw new AssertionError("Unknown call " + row.call());
        };
    }
}
